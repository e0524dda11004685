use super::html::{button, escape};
use crate::state::{State, lesson};

pub fn menu() -> String {
    let item = |(at, lesson): (usize, &lesson::Lesson)| {
        let label = format!(
            "<strong>{}. {}</strong><span>{}</span>",
            at + 1,
            escape(&lesson.title),
            escape(&lesson.summary)
        );
        button(&format!("lesson={}", at + 1), &label)
    };
    lesson::all().iter().enumerate().map(item).collect()
}

/// The title, the body and the label of the forward button.
pub fn step(state: &State) -> [(&'static str, String); 3] {
    let parts = |title, body, next: &str| {
        [("lesson-title", title), ("lesson-body", body), ("lesson-next", next.into())]
    };
    let Some(place) = state.lesson else { return parts("Lesson".into(), String::new(), "Next") };
    let (lesson, step) = place.content();
    let mut body = format!("<p>{}</p>", escape(&step.text));
    let mut next =
        match (place.step + 1 == lesson.steps.len(), place.lesson + 1 == lesson::all().len()) {
            (false, _) => "Next",
            (true, false) => "Next lesson",
            (true, true) => "Finish",
        };
    match (&step.question, place.answer) {
        (Some(question), None) => {
            let choice = |(at, words): (usize, &String)| {
                button(&format!("answer={}", at + 1), &escape(words))
            };
            body += &format!(
                "<p class=\"row\">Predict: {}</p>",
                question.choices.iter().enumerate().map(choice).collect::<String>()
            );
            next = "Reveal";
        }
        (Some(question), Some(answer)) => {
            let (kind, verdict) = match answer + 1 {
                chosen if chosen == question.right => ("success", "✓ Right"),
                chosen if chosen <= question.choices.len() => ("surprise", "Not quite. The answer"),
                _ => ("", "The answer"),
            };
            let right = escape(&question.choices[question.right - 1]);
            body += &format!(
                "<p class=\"{kind}\"><strong>{verdict}: {right}.</strong> {}</p>",
                escape(&question.reveal)
            );
        }
        (None, _) => {}
    }
    if state
        .pinned
        .is_some_and(|pinned| pinned.form().is_similar_to(state.selection.lattice.form()))
    {
        body += "<p><button type=\"button\" data-ui=\"morph\">Turn the rings into the dots</button></p>";
    }
    if let Some(task) = &step.task {
        let (hint, done) = (("pending", "Hint:", &task.hint), ("success", "✓ Done.", &task.done));
        let ((kind, label, words), other) =
            if task.is_met_by(&state.selection) { (done, hint) } else { (hint, done) };
        body += &format!(
            "<p class=\"task {kind}\" data-other=\"{} {}\"><span><strong>{label}</strong> {}</span></p>",
            other.1,
            escape(other.2),
            escape(words),
        );
    }
    let title = format!(
        "{}. {} <span>step {} of {}</span>",
        place.lesson + 1,
        escape(&lesson.title),
        place.step + 1,
        lesson.steps.len()
    );
    parts(title, body, next)
}
