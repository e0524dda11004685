//! `window.hexwell`. `www/hexwell.d.ts` declares it, and is a lasting promise.

mod arguments;
mod export;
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
    state::{Named, named},
    web::{dom, runner, schedule},
};
use arguments::{integer, pair_of, positive};

named! {
    Call {
        SimilarityClass = "similarityClass",
        Describe = "describe",
        Index = "index",
        Census = "census",
        Survey = "survey",
        Conic = "conic",
        State = "state",
        Open = "open",
        Find = "find",
        Export = "export",
    }
}

/// Why a call was refused.
struct Refusal(String);

impl<T: ToString> From<T> for Refusal {
    fn from(cause: T) -> Self {
        Self(cause.to_string())
    }
}

pub fn install() {
    let api = Object::new();
    for which in Call::all() {
        let function = Closure::<dyn Fn(JsValue, JsValue, JsValue, JsValue) -> Promise>::new(
            move |a, b, c, d| {
                future_to_promise(async move {
                    call(which, [a, b, c, d]).await.map_err(|why| js_sys::Error::new(&why.0).into())
                })
            },
        );
        let _ = Reflect::set(&api, &which.name().into(), &function.into_js_value());
    }
    let _ = Reflect::set(&dom::window(), &"hexwell".into(), &api);
    dom::announce("hexwell-ready");
}

async fn call(which: Call, [a, b, c, d]: [JsValue; 4]) -> Result<JsValue, Refusal> {
    Ok(match which {
        Call::SimilarityClass => {
            results::class(SimilarityClass::new(positive("m", &a)?, positive("n", &b)?)?)
        }
        Call::Describe => {
            let vector = |value: &JsValue| -> Result<Eisenstein, String> {
                let [x, y] = pair_of(value)?;
                Ok(Eisenstein::new(integer("A coordinate", &x)?, integer("A coordinate", &y)?))
            };
            let [u, v] = pair_of(&a)?;
            results::description(&Sublattice::new([vector(&u)?, vector(&v)?])?)
        }
        Call::Index => {
            let limit =
                if b.is_undefined() || b.is_null() { i64::MAX } else { integer("limit", &b)? };
            let limit = u64::try_from(limit).map_err(|_| "limit: it must not be negative.")?;
            index(Index::new(positive("J", &a)?)?, limit).await
        }
        Call::Census => results::census(&Census::new(positive("J", &a)?)?),
        Call::Survey => {
            let mut run = SurveyRun::new(positive("X", &a)?)?;
            schedule::run(&mut || run.advance()).await;
            Uint8Array::from(run.finish().class_counts()).into()
        }
        Call::Conic => {
            let conic = Conic::new([
                integer("α", &a)?,
                integer("β", &b)?,
                integer("γ", &c)?,
                integer("δ", &d)?,
            ])?;
            results::base_point(conic.base_point().ok())
        }
        Call::State => runner::read(|app| results::state(app.state())),
        Call::Find => {
            let text = a.as_string().ok_or("The text must be a string.")?;
            runner::read(|app| app.state().clone().run("find", &text))?;
            runner::send(Message::edit(|session| session.find(text)));
            let state = runner::read(|app| results::state(app.state()));
            runner::settled().await;
            state
        }
        Call::Open => {
            let link = a.as_string().ok_or("The link must be a string.")?;
            runner::send(Message::edit(move |session| session.open(&link)));
            runner::settled().await;
            JsValue::UNDEFINED
        }
        Call::Export => export::export(&a, &b, &c).await?,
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
