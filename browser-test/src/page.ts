/** Draws a dialog in the browser. There is no server: the page's requests are answered from files. */
import { join } from "node:path";
import type { Page } from "@playwright/test";
import type { Component } from "vue";
import type { Data, Dialog } from "./dialog.js";
import { builtFiles, ROOT } from "./jsonforms.js";

declare global {
  interface Window {
    /** What KNIME would send to the engine if OK were pressed now. */
    saved: Data;
    /** The logger that the package expects of its host. */
    consola: Console;
  }
}

const ORIGIN = "http://localhost";
const HTML = `<!doctype html><meta charset="utf-8">
  <script type="importmap">{"imports": {"vue": "/vue.js"}}</script>
  <link rel="stylesheet" href="/knime-jsonforms.css">
  <style>svg { width: 1em; height: 1em } * { transition: none !important }</style>
  <button id="first">First</button><main></main><button id="last">Last</button>`;

/** Runs in the browser, and so can use nothing else of this file. Wires the form as KNIME's NodeDialog does. */
async function mount({ dialog, library }: { dialog: Dialog; library: string }): Promise<void> {
  window.consola = console;
  const { createApp, h, shallowRef } = await import("vue");
  const forms: { JsonFormsDialog: Component; defaultRenderers: unknown } = await import(library);
  const data = shallowRef(dialog.data);
  window.saved = dialog.data;
  createApp(() =>
    h(forms.JsonFormsDialog, {
      data: data.value,
      schema: dialog.schema,
      uischema: dialog.ui_schema,
      renderers: forms.defaultRenderers,
      onChange: (change: { data: Data }) => {
        data.value = window.saved = change.data;
      },
    }),
  ).mount("main");
}

/** Returns a list that collects the page's uncaught errors, and the requests to any other host, which are refused. */
export async function draw(page: Page, version: string, dialog: Dialog): Promise<string[]> {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route("**/*", (route) => {
    const url = new URL(route.request().url());
    if (url.origin !== ORIGIN) {
      faults.push(`A request for ${url}`);
      return route.abort();
    }
    if (url.pathname === "/") {
      return route.fulfill({ contentType: "text/html", body: HTML });
    }
    const vue = join(ROOT, "node_modules/vue/dist/vue.runtime.esm-browser.prod.js");
    return route.fulfill({ path: url.pathname === "/vue.js" ? vue : join(builtFiles(version), url.pathname) });
  });
  await page.goto(ORIGIN);
  await page.evaluate(mount, { dialog, library: "/knime-jsonforms.js" });
  return faults;
}
