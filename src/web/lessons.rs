//! Reads `www/lessons.json` with the browser's own JSON parser. serde's deserialiser would add 5 kB
//! to the download; the native tests use it to check the file's form.

use js_sys::{Array, JSON, Reflect};
use wasm_bindgen::JsValue;

use crate::state::lesson::{self, Lesson, Question, Step, Task};

pub fn read() -> Vec<Lesson> {
    let all = JSON::parse(lesson::SOURCE).expect("www/lessons.json is JSON");
    list(&all, |lesson| Lesson {
        title: text(lesson, "title"),
        summary: text(lesson, "summary"),
        steps: list(&field(lesson, "steps"), step),
    })
}

fn step(step: &JsValue) -> Step {
    let (question, task) = (&field(step, "question"), &field(step, "task"));
    let number = |object, name| field(object, name).as_f64().map(|number| number as u32);
    Step {
        text: text(step, "text"),
        scene: text(step, "scene"),
        question: question.is_object().then(|| Question {
            choices: list(&field(question, "choices"), |choice| {
                choice.as_string().unwrap_or_default()
            }),
            right: number(question, "right").unwrap_or(1) as usize,
            reveal: text(question, "reveal"),
            scene: text(question, "scene"),
        }),
        task: task.is_object().then(|| Task {
            index: number(task, "index"),
            least: number(task, "least"),
            best: field(task, "best").as_bool(),
            path: field(task, "path").as_string(),
            hint: text(task, "hint"),
            done: text(task, "done"),
        }),
    }
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

fn text(object: &JsValue, name: &str) -> String {
    field(object, name).as_string().unwrap_or_default()
}

fn list<T>(array: &JsValue, item: fn(&JsValue) -> T) -> Vec<T> {
    Array::from(array).iter().map(|value| item(&value)).collect()
}
