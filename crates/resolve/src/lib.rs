//! Internal to skolem: scopes, imports, fixity and dependency groups.
