//! `window.hexwell`. `www/hexwell.d.ts` declares it, and is a lasting promise.

mod arguments;
mod results;

use hexwell::math::{
    Census, Conic, Eisenstein, Family, Index, SimilarityClass, Sublattice, SurveyRun,
};
use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsValue, prelude::Closure};
use wasm_bindgen_futures::future_to_promise;

use super::{app, dom, download, frame, schedule};
use crate::figure::Pane;
use arguments::{integer, pair_of, positive};

const CALLS: [&str; 9] = [
    "similarityClass",
    "describe",
    "index",
    "census",
    "survey",
    "conic",
    "state",
    "open",
    "export",
];

/// Why a call was refused.
struct Refusal(String);

impl<T: ToString> From<T> for Refusal {
    fn from(cause: T) -> Self {
        Self(cause.to_string())
    }
}

pub fn install() {
    let api = Object::new();
    for name in CALLS {
        let function = Closure::<dyn Fn(JsValue, JsValue, JsValue, JsValue) -> Promise>::new(
            move |a, b, c, d| {
                future_to_promise(async move {
                    call(name, [a, b, c, d]).await.map_err(|why| js_sys::Error::new(&why.0).into())
                })
            },
        );
        let _ = Reflect::set(&api, &name.into(), &function.into_js_value());
    }
    let _ = Reflect::set(&dom::window(), &"hexwell".into(), &api);
}

async fn call(name: &str, [a, b, c, d]: [JsValue; 4]) -> Result<JsValue, Refusal> {
    Ok(match name {
        "similarityClass" => {
            results::class(SimilarityClass::new(positive("m", &a)?, positive("n", &b)?)?)
        }
        "describe" => {
            let vector = |value: &JsValue| -> Result<Eisenstein, String> {
                let [x, y] = pair_of(value)?;
                Ok(Eisenstein::new(integer("A coordinate", &x)?, integer("A coordinate", &y)?))
            };
            let [u, v] = pair_of(&a)?;
            results::description(&Sublattice::new([vector(&u)?, vector(&v)?])?)
        }
        "index" => {
            let limit =
                if b.is_undefined() || b.is_null() { i64::MAX } else { integer("limit", &b)? };
            let limit = u64::try_from(limit).map_err(|_| "limit: it must not be negative.")?;
            index(Index::new(positive("J", &a)?)?, limit).await
        }
        "census" => results::census(&Census::new(positive("J", &a)?)?),
        "survey" => {
            let mut run = SurveyRun::new(positive("X", &a)?)?;
            schedule::run(&mut || run.advance()).await;
            Uint8Array::from(run.finish().class_counts()).into()
        }
        "conic" => {
            let conic = Conic::new([
                integer("α", &a)?,
                integer("β", &b)?,
                integer("γ", &c)?,
                integer("δ", &d)?,
            ])?;
            results::base_point(conic.base_point().ok())
        }
        "state" => app::with(|app| results::state(&app.state)),
        "open" => {
            let link = a.as_string().ok_or("The link must be a string.")?;
            app::with(|app| app.open(&link));
            frame::settled().await;
            JsValue::UNDEFINED
        }
        _ => {
            let format = a.as_string().ok_or("The format must be a string, such as \"svg\".")?;
            let named = Pane::BOTH
                .into_iter()
                .find(|pane| b == pane.name() || b.is_undefined() || b.is_null());
            download::make(&format, named.ok_or("The pane must be \"lattice\" or \"companion\".")?)
                .await?
                .0
        }
    })
}

async fn index(index: Index, limit: u64) -> JsValue {
    let whole = limit > 100;
    let mut families = if whole { index.classes() } else { index.unranked_classes() };
    let counts = (families.len() as u64, families.iter().map(Family::sublattice_count).sum());
    if !whole {
        // A short list needs no sort of the whole.
        families = families.into_iter().fold(Vec::new(), |mut best: Vec<Family>, family| {
            if best.get(limit as usize).is_none_or(|last| family.minimum() > last.minimum()) {
                best.insert(
                    best.partition_point(|other| other.minimum() > family.minimum()),
                    family,
                );
                best.truncate(limit as usize + 1);
            }
            best
        });
    }
    families.truncate(limit.min(counts.0) as usize);
    let (list, mut rest) = (Array::new(), families.iter());
    let mut add_one = || rest.next().map(|family| list.push(&results::family(family))).is_some();
    if whole {
        schedule::run(&mut || (0..100).all(|_| add_one())).await;
    } else {
        while add_one() {}
    }
    results::index(counts, list.into())
}
