// One browser serves all of these.

import "./scenarios/checking";
import "./scenarios/asking";
import "./scenarios/learning";
import "./scenarios/lecturing";
import "./scenarios/keeping";
import "./scenarios/recovering";
import "./scenarios/reaching";
