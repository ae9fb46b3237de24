/** The bundle's entry point. */

// Home Assistant 2026.10 replaces the registry of custom elements as it starts, and what was
// defined before is lost. So nothing is imported until then. Cast has no such element.
const app = document.querySelector("home-assistant");
const started = app ? customElements.whenDefined("home-assistant") : Promise.resolve();

started.then(() => import("./register"));
