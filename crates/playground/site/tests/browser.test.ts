// One browser serves all of these.

import "./scenarios/checking";
import "./scenarios/keeping";
import "./scenarios/recovering";
import "./scenarios/reaching";
