//! Declarations of data types, synonyms and families.

use skolem_source::Span;
use skolem_syntax::ast;

use super::Lowering;
use crate::error::{Problem, Repeated, Site};
use crate::names::Entity;
use crate::tree::{
    ConstructorDeclaration, DataBody, Declaration, Defaults, Family, FamilyFlavour, Field, Header,
    Injectivity, Quantifier, TypeNameId,
};

impl Lowering<'_> {
    pub(super) fn data(&mut self, head: &ast::Head, body: &ast::DataBody, span: Span) -> Option<Declaration> {
        let header = self.header(head, body.kind, span)?;
        let body = self.data_body(Some(header.name), body, Site::Declaration(head.name.span));
        Some(Declaration::Data(header, body))
    }

    pub(super) fn synonym(
        &mut self,
        head: &ast::Head,
        right: ast::TypeId,
        span: Span,
    ) -> Option<Declaration> {
        let header = Header { result: None, ..self.header(head, self.outermost_kind(right), span)? };
        Some(Declaration::Synonym(
            header,
            self.closed(Site::Declaration(head.name.span), |this| this.type_(right)),
        ))
    }

    pub(super) fn family(&mut self, family: &ast::Family, span: Span) -> Option<Family> {
        let (header, injectivity) = self.scoped(|this| {
            Some((this.header(&family.head, family.result_kind, span)?, this.injectivity(family)))
        })?;
        let flavour = match &family.sort {
            ast::FamilySort::Data => FamilyFlavour::Data,
            ast::FamilySort::Open => FamilyFlavour::Open,
            ast::FamilySort::Closed(equations) => FamilyFlavour::Closed(
                equations.iter().filter_map(|equation| self.closed_equation(header.name, equation)).collect(),
            ),
        };
        Some(Family { header, flavour, injectivity })
    }

    fn injectivity(&mut self, family: &ast::Family) -> Option<Injectivity> {
        let result = family.result.as_ref()?;
        if let Some(earlier) = self.types.bound.get(&result.name) {
            let earlier = self.program.type_variables[earlier].span;
            self.report_duplicate(Repeated::TypeVariable, &result.name, earlier, result.span);
            return None;
        }
        let (span, ast::Dependency { from, to }) = family.injectivity.as_ref()?;
        let is_result = |name: &&ast::Identifier| name.name == result.name;
        if let Some(misplaced) = from.iter().find(|name| !is_result(name)).or(to.iter().find(is_result)) {
            self.report(misplaced.span, Problem::MisplacedResult(result.name.clone()));
            return None;
        }
        let determined = self.closed(Site::Declaration(family.head.name.span), |this| {
            to.iter().filter_map(|name| this.type_variable(&name.name, name.span)).collect()
        });
        Some(Injectivity { determined, span: *span })
    }

    /// Leaves the variables in scope. Those of an enclosing class are shared, and not bound again.
    pub(super) fn header(
        &mut self,
        head: &ast::Head,
        result: Option<ast::TypeId>,
        span: Span,
    ) -> Option<Header> {
        let Entity::Type(name) = *self.binders.get(&head.name.span)? else { return None };
        self.forbid_inferred(Some(&head.parameters));
        let (implicit, (parameters, result)) =
            self.open(|this| (this.binders(&head.parameters, true), result.map(|kind| this.kind(kind))));
        for &variable in &implicit {
            let (name, span) = (
                self.program.type_variables[variable].name.clone(),
                self.program.type_variables[variable].span,
            );
            match self.types.bound.get(&name).map(|later| self.program.type_variables[later].span) {
                Some(later) => self.unbound_type_variable(&name, span, Site::BeforeBinder(later)),
                None => self.types.bound.bind(name, variable),
            }
        }
        Some(Header { name, signature: None, implicit, parameters, result, roles: None, span })
    }

    /// The constructors become members of `parent`, if it is known.
    pub(super) fn data_body(
        &mut self,
        parent: Option<TypeNameId>,
        body: &ast::DataBody,
        site: Site,
    ) -> DataBody {
        let constructors =
            body.constructors.iter().filter_map(|written| self.constructor_declaration(written, site));
        let constructors: Vec<ConstructorDeclaration> = constructors.collect();
        for (parent, declared) in parent.into_iter().cycle().zip(&constructors) {
            self.facts
                .add_member(parent, self.binders[&self.program.constructors[declared.constructor].span]);
            for &label in &self.program.constructors[declared.constructor].labels {
                self.facts.add_member(parent, Entity::Variable(label));
            }
        }
        let deriving = self.deriving_clauses(&body.deriving);
        DataBody { is_newtype: body.is_newtype, is_type_data: body.is_type_data, constructors, deriving }
    }

    fn constructor_declaration(
        &mut self,
        written: &ast::Constructor,
        site: Site,
    ) -> Option<ConstructorDeclaration> {
        let constructor = match *self.binders.get(&written.name.span)? {
            Entity::Constructor(constructor) => constructor,
            Entity::Type(name) => *self.facts.type_data.get(&name)?,
            Entity::Variable(_) => return None,
        };
        let parts = |this: &mut Self| {
            let context = this.types(&written.context);
            let fields = written.fields.iter();
            let fields =
                fields.map(|field| Field { declared: this.type_(field.type_), is_strict: field.strict });
            (context, fields.collect(), written.result.map(|result| this.type_(result)))
        };
        let binders = written.binders.as_deref();
        let (quantifier, (context, fields, result)) = match written.result {
            Some(_) => self.isolated(|this| this.quantified(binders, parts)),
            None => self.scoped(|this| {
                this.closed(site, |this| {
                    let explicit = this.binders(binders.unwrap_or_default(), false);
                    (Quantifier { implicit: Vec::new(), explicit }, parts(this))
                })
            }),
        };
        Some(ConstructorDeclaration { constructor, quantifier, context, fields, result, span: written.span })
    }

    pub(super) fn defaults(&mut self) -> Option<Defaults> {
        let mut defaults: Option<Defaults> = None;
        for &id in &self.module.declarations {
            let ast::Declaration::Default(written) = &self.tree[id] else { continue };
            let (types, span) = (self.closed(Site::Other, |this| this.types(written)), self.tree.span(id));
            match &defaults {
                Some(first) => self.report_duplicate(Repeated::Defaults, &"default".into(), first.span, span),
                None => defaults = Some(Defaults { types, span }),
            }
        }
        defaults
    }
}
