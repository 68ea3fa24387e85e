//! Any bytes parse, or give errors that lie in the file and can be worded.

#![no_main]

use skolem_source::Sources;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut sources = Sources::default();
    let file = sources.add("Fuzz.hs", skolem_source::decode(bytes));
    for error in skolem_syntax::parse(sources.file(file), skolem_syntax::DEFAULT_NESTING_LIMIT).errors {
        assert_eq!(sources.text(error.span).len() as u32, error.span.end - error.span.start);
        assert!(!skolem_explain::syntax::diagnose(&error, &sources).message.is_empty());
    }
});
