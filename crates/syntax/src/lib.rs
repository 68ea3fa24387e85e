//! Internal to skolem: lexer, layout and parser.
