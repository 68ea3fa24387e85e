//! Internal to skolem: pattern coverage that knows GADTs.
