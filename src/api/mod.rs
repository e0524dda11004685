//! `window.hexwell`. `www/hexwell.d.ts` declares it, and is a lasting promise.

mod arguments;
mod results;

use hexwell::math::{
    Census, Conic, Eisenstein, Family, Index, SimilarityClass, Sublattice, SurveyRun,
};
use itertools::Itertools;
use js_sys::{Array, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsValue, prelude::Closure};
use wasm_bindgen_futures::future_to_promise;

use crate::{
    app::Message,
    views::Pane,
    web::{dom, download, runner, schedule},
};
use arguments::{integer, pair_of, positive};

const CALLS: [&str; 10] = [
    "similarityClass",
    "describe",
    "index",
    "census",
    "survey",
    "conic",
    "state",
    "open",
    "find",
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
    dom::announce("hexwell-ready");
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
        "state" => runner::read(|app| results::state(app.state())),
        "find" => {
            let text = a.as_string().ok_or("The text must be a string.")?;
            runner::read(|app| app.state().clone().run("find", &text))?;
            runner::send(Message::edit(|session| session.find(text)));
            let state = runner::read(|app| results::state(app.state()));
            runner::settled().await;
            state
        }
        "open" => {
            let link = a.as_string().ok_or("The link must be a string.")?;
            runner::send(Message::edit(move |session| session.open(&link)));
            runner::settled().await;
            JsValue::UNDEFINED
        }
        _ => {
            let format = a.as_string().ok_or("The format must be a string, such as \"svg\".")?;
            let named = Pane::BOTH
                .into_iter()
                .find(|pane| b == pane.name() || b.is_undefined() || b.is_null());
            download::make(
                &format,
                named.ok_or("The pane must be \"lattice\" or \"companion\".")?,
                false,
            )
            .await?
            .0
        }
    })
}

async fn index(index: Index, limit: u64) -> JsValue {
    let families = index.unranked_classes();
    let counts = (families.len() as u64, families.iter().map(Family::sublattice_count).sum());
    let best = families.into_iter().k_largest_by_key(limit.min(counts.0) as usize, Family::minimum);
    let (list, mut batches) = (Array::new(), best.as_slice().chunks(100));
    let mut add_batch = || {
        batches.next().map(|batch| list.clone().extend(batch.iter().map(results::family))).is_some()
    };
    if schedule::slice(&mut add_batch) {
        schedule::run(&mut add_batch).await;
    }
    results::index(counts, list.into())
}
