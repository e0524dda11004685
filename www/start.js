// Runs before the WebAssembly, and says so in words if that cannot start or stops.
{
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const linked = /theme=(light|dark|projector)/i.exec(location.href)?.[1]?.toLowerCase();
  document.documentElement.dataset.theme = linked ?? (dark ? "dark" : "light");

  /** @param {string} words */
  const show = (words) => {
    const [box, text, reload, app] = ["failure", "failure-words", "reload", "app"].map((id) =>
      document.getElementById(id),
    );
    if (!box || !text || !reload || !app) {
      addEventListener("DOMContentLoaded", () => show(words), { once: true });
    } else if (box.hidden) {
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      text.textContent = words;
      box.hidden = false;
      app.inert = true;
      reload.onclick = () => location.reload();
    }
  };
  const stopped = "Hexwell has stopped because of an internal error. Reloading keeps your link.";

  /** @param {unknown} cause */
  const report = (cause) => {
    if (!("hexwell" in window)) {
      show(
        "Hexwell’s WebAssembly failed to load. Check the connection, and that the browser is up to date.",
      );
    } else if (cause instanceof WebAssembly.RuntimeError) {
      show(stopped);
    }
  };

  if (typeof WebAssembly !== "object") {
    show(
      "Hexwell needs WebAssembly, which is turned off in this browser. Turn it on, then reload.",
    );
  }
  // Errors of scripts that cannot be fetched do not bubble.
  addEventListener(
    "error",
    (event) => {
      if (event.target instanceof HTMLScriptElement || event.error) report(event.error);
    },
    true,
  );
  addEventListener("unhandledrejection", (event) => report(event.reason));
  addEventListener("hexwell-failure", () => show(stopped));
  // A stray error before the start must not leave a working page covered.
  addEventListener("hexwell-ready", () => {
    document.getElementById("failure")?.setAttribute("hidden", "");
    document.getElementById("app")?.removeAttribute("inert");
  });
}
