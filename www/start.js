// Runs before the WebAssembly, and says so in words if that cannot start or stops.
{
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const linked = /theme=(light|dark|projector)/i.exec(location.href)?.[1]?.toLowerCase();
  const chosen = () => {
    try {
      return localStorage.getItem("hexwell-theme");
    } catch {
      // A sandboxed frame refuses storage.
      return null;
    }
  };
  document.documentElement.dataset.theme = linked ?? chosen() ?? (dark ? "dark" : "light");

  /**
   * @param {string} words
   * @param {string} [file] A page to offer in place of a reload.
   */
  const show = (words, file) => {
    const [box, text, reload, app] = ["failure", "failure-words", "reload", "app"].map((id) =>
      document.getElementById(id),
    );
    if (!box || !text || !reload || !app) {
      addEventListener("DOMContentLoaded", () => show(words, file), { once: true });
    } else if (box.hidden) {
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      text.textContent = words;
      box.hidden = false;
      document.getElementById("loading")?.setAttribute("hidden", "");
      app.inert = true;
      reload.onclick = () => location.reload();
      if (file) {
        reload.textContent = `Open ${file}`;
        reload.onclick = () => location.assign(file + location.search + location.hash);
      }
    }
  };
  const stopped = "Hexwell has stopped because of an internal error. Reloading keeps your link.";

  // Each browser words this refusal differently, so an empty module is compiled to tell.
  const wasmIsForbidden = () => {
    try {
      new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
      return false;
    } catch {
      return true;
    }
  };

  /** @param {unknown} cause */
  const report = (cause) => {
    if ("hexwell" in window) {
      if (cause instanceof WebAssembly.RuntimeError) show(stopped);
    } else if (location.protocol === "file:" && document.querySelector("script[src]")) {
      show(
        "This page needs a web server. From a disk, open hexwell.html, which lies beside it.",
        "hexwell.html",
      );
    } else if (wasmIsForbidden()) {
      show(
        "This site’s Content Security Policy forbids WebAssembly, which Hexwell needs. The site’s owner can allow it by adding 'wasm-unsafe-eval' to script-src.",
      );
    } else {
      show(
        "Hexwell’s WebAssembly failed to load. Check the connection, and that the browser is up to date.",
      );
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
  addEventListener("hexwell-ready", () => {
    document.getElementById("loading")?.remove();
    // A stray error before the start must not leave a working page covered.
    document.getElementById("failure")?.setAttribute("hidden", "");
    document.getElementById("app")?.removeAttribute("inert");
  });
}
