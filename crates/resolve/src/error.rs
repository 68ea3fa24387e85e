use skolem_source::Span;

#[derive(Clone, Debug)]
pub struct Error {
    pub span: Span,
}
