/** From the keys to the data that a dialog sends. NumbersWorkflowTest follows those on to the stored numbers. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { type Dialog, type Field, readDialog } from "./dialog.js";
import { Form } from "./form.js";
import { ROOT, VERSIONS } from "./jsonforms.js";
import { draw } from "./page.js";

const SPELLINGS = ["1e-8", "2.5e-3", "2e6", "1/3", "0,5", "pi"];
const MISTAKES = ["", "x", "1e"];

/** All but choices and tick boxes, so also formulas, lattice vectors and the like, which hold numbers too. */
function isTyped({ schema, format }: Field): boolean {
  return format !== "dropDown" && ["string", "number", "integer"].includes(schema.type ?? "");
}

/** Shows each field in turn, and tabs through the whole dialog whenever that brings up one not yet visited. */
async function tabToEveryField(form: Form): Promise<void> {
  let visited: string[] = [];
  for (const field of form.fields) {
    if (isTyped(field)) {
      const { id } = await form.input(field);
      visited = visited.includes(id) ? visited : await form.tabThrough();
      expect(visited, `Tab reaches "${field.title}"`).toContain(id);
    } else if (field.rules.length > 0 || visited.length === 0) {
      await form.show(field);
      visited = await form.tabThrough();
    }
    await form.expectUnchanged();
  }
}

async function typeEverySpelling(form: Form, field: Field): Promise<void> {
  const input = await form.input(field);
  for (const mistake of field.hint ? MISTAKES : []) {
    await form.type(input, mistake);
    await form.leave(input, mistake, { hinted: true });
  }
  for (const spelling of SPELLINGS) {
    await form.type(input, spelling);
    await form.leave(input, spelling);
  }
  await form.paste(input, "2.5e-3");
  await form.leave(input, "2.5e-3");
  await form.edit(input, 2, "75");
  await form.leave(input, "2.75e-3");
}

/** A positive number in KNIME's own widget. It serves as a control: the steps above must find its faults. */
const NUMBER_WIDGET: Dialog = {
  data: { tolerance: 1e-6 },
  schema: { type: "object", properties: { tolerance: { type: "number", title: "Tolerance" } } },
  ui_schema: {
    elements: [
      {
        type: "Control",
        scope: "#/properties/tolerance",
        options: {
          format: "number",
          validation: { min: { parameters: { min: 0, isExclusive: true }, errorMessage: "Too small" } },
        },
      },
    ],
  },
};

for (const [knime, version] of Object.entries(VERSIONS)) {
  const folder = join(ROOT, "dialogs", knime);

  test.describe(`KNIME ${knime}`, () => {
    test("has the same dialogs as every other", () => {
      for (const other of readdirSync(join(ROOT, "dialogs"))) {
        expect(readdirSync(folder)).toEqual(readdirSync(join(ROOT, "dialogs", other)));
      }
    });

    for (const file of readdirSync(folder)) {
      test(`${file} saves what is typed, and nothing else`, async ({ page }) => {
        const dialog = readDialog(join(folder, file));
        const faults = await draw(page, version, dialog);
        const form = new Form(page, dialog);

        await test.step("Tab through", () => tabToEveryField(form));
        for (const field of form.fields.filter(isTyped)) {
          await test.step(field.title, () => typeEverySpelling(form, field));
        }
        await expect(page.getByText("No applicable renderer")).toHaveCount(0);
        expect(faults).toEqual([]);
      });
    }

    test("KNIME's own number widget does not save a typed 1e-8", async ({ page }) => {
      await draw(page, version, NUMBER_WIDGET);
      const form = new Form(page, NUMBER_WIDGET);
      await form.type(await form.input(form.fields[0] as Field), "1e-8");
      await page.keyboard.press("Tab");

      const { tolerance } = await form.saved();
      expect(tolerance).toEqual(expect.any(Number));
      expect([1e-6, 1e-8]).not.toContain(tolerance);
    });
  });
}

test("The newest KNIME's own number widget is changed by a mere visit", async ({ page }) => {
  await draw(page, Object.values(VERSIONS).at(-1) as string, NUMBER_WIDGET);
  const form = new Form(page, NUMBER_WIDGET);

  await expect(tabToEveryField(form)).rejects.toThrow("deep-equal");
  expect(await form.saved()).toEqual({ tolerance: 0.1 });
});
