//! The errors of `#[derive(Logos)]`, and that its scanner is that of `#[derive(Lexer)]`.

use lexgen_codegen::derive;
use lexgen_codegen::model::Flavor;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

fn errors(item: TokenStream) -> Vec<String> {
    let expansion: Vec<_> = derive(item, Flavor::Logos).into_iter().collect();
    let message = |tokens: &[TokenTree]| match tokens {
        [TokenTree::Ident(name), _, TokenTree::Group(group)] if name == "compile_error" => {
            Some(syn::parse2::<syn::LitStr>(group.stream()).unwrap().value())
        }
        _ => None,
    };
    expansion.windows(3).filter_map(message).collect()
}

#[test]
fn a_tie_shows_a_shortest_example() {
    assert_eq!(
        errors(quote!(
            enum T {
                #[regex("[a-z]+ing")]
                Verb,
                #[regex("r[a-z]{3,}")]
                Word,
            }
        )),
        [
            "`Verb` and `Word` both match \"ring\", with the same priority of 8\nhelp: give the rule that should win `priority = 9`"
        ]
    );
}

#[test]
fn a_keyword_can_tie() {
    let found = errors(quote!(
        enum T {
            #[regex("[a-z]+")]
            Word,
            #[token("a")]
            A,
            #[token("an")]
            An,
        }
    ));
    assert!(matches!(&found[..], [only] if only.starts_with("`Word` and `A` both match \"a\"")), "{found:?}");
}

#[test]
fn what_cannot_be_taken_over_is_explained() {
    for (item, start) in [
        (
            quote!(
                enum T {
                    #[error]
                    Error,
                }
            ),
            "a lexer has no error variant",
        ),
        (
            quote!(
                #[logos(source = Rope)]
                enum T {}
            ),
            "a lexer reads `str` or `[u8]`",
        ),
        (
            quote!(
                #[logos(type S = u8)]
                enum T {}
            ),
            "the enum has no type parameter `S`",
        ),
        (
            quote!(
                #[logos(type S = u8, type S = u8)]
                enum T<S> {}
            ),
            "`type S` is given twice",
        ),
        (
            quote!(
                enum T {
                    #[token("a", ignore(width))]
                    A,
                }
            ),
            "unknown option `width`",
        ),
        (
            quote!(
                enum T {
                    #[regex("a", allow_greedy = 1)]
                    A,
                }
            ),
            "expected `true` or `false`",
        ),
    ] {
        let found = errors(item);
        assert!(matches!(&found[..], [only] if only.starts_with(start)), "{found:?}");
    }
}

/// With this, and the same `Lexer` around it, the two derives run at the same speed.
#[test]
fn both_derives_write_the_same_scanner() {
    let variants = quote! {
        #[token("while")] While,
        #[token("select", ignore(case))] Select,
        #[token("<")] #[token("<=")] #[token("/")] Operator,
        #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")] Name(&'s str),
        #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse().ok())] Number(f64),
        #[regex(r#""([^"\\]|\\.)*""#)] Text,
    };
    let options = quote!(skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/");
    let scanner = |item, flavor| {
        let code = derive(item, flavor).to_string();
        code[code.find("const __CUTS").unwrap()..code.find("fn __error").unwrap()].replace(['\n', ' '], "")
    };
    let native = scanner(quote!(#[lexer(#options, error = ())] enum T<'s> { #variants }), Flavor::Lexgen);
    assert!(native.contains("LEXGEN_KEYWORDS"), "the keywords are hashed");
    // Each has its own trait for what a callback returns.
    let native = native
        .replace("FieldReturn::<f64,(),__lexgen::Converted,_>", "VariantReturn::<f64,Self,_>")
        .replace("Self::Number(lexgen_field_0)", "Self::Number(lexgen_field_0),0");
    assert_eq!(scanner(quote!(#[logos(#options)] enum T<'s> { #variants }), Flavor::Logos), native);
}
