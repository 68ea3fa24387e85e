//! Any bytes decode and lex, into tokens that are in order and lie on characters.

#![no_main]

use skolem_source::Sources;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for path in ["Fuzz.hs", "Fuzz.lhs"] {
        let mut sources = Sources::default();
        let file = sources.add(path, skolem_source::decode(bytes));
        let mut end = sources.file(file).start;
        for (span, _) in skolem_syntax::highlight(sources.file(file)) {
            assert!(end <= span.start, "{span:?} overlaps the token before it");
            assert_eq!(sources.text(span).len() as u32, span.end - span.start);
            end = span.end;
        }
    }
});
