import assert from "node:assert/strict";
import type { Page } from "@playwright/test";
import {
  type Condition,
  type Data,
  type Dialog,
  type Field,
  fieldsOf,
  type Schema,
  setValue,
  valueAt,
} from "./dialog.js";

/** A field that is on the screen, with the id of its element. */
export type Input = Field & { id: string };

/** A dialog on the screen, worked by mouse and keyboard. It keeps track of what the user means to save. */
export class Form {
  readonly fields: Field[];
  private readonly meant: Data;

  constructor(
    private readonly page: Page,
    dialog: Dialog,
  ) {
    this.fields = fieldsOf(dialog);
    this.meant = structuredClone(dialog.data);
  }

  /** Brings a field that is typed into on the screen, and finds it there by its title. */
  async input(field: Field): Promise<Input> {
    await this.show(field);
    const box = this.page
      .getByLabel(field.title, { exact: true })
      .and(this.page.locator("input:not([type=radio]), textarea"));
    return { ...field, id: await box.evaluate((element) => element.id) };
  }

  saved(): Promise<Data> {
    return this.page.evaluate(() => window.saved);
  }

  async expectUnchanged(): Promise<void> {
    assert.deepEqual(await this.saved(), this.meant);
  }

  /** Gives a field the focus, and selects all its text or the one character at an index. */
  private async select({ id }: Input, index?: number): Promise<void> {
    await this.page.evaluate(
      ({ id, index }) => {
        const box = document.getElementById(id) as HTMLInputElement;
        box.focus();
        if (index === undefined) {
          box.select();
        } else {
          box.setSelectionRange(index, index + 1);
        }
      },
      { id, index },
    );
  }

  /** Types over a field's text, key by key. */
  async type(input: Input, text: string): Promise<void> {
    await this.select(input);
    await (text ? this.page.keyboard.type(text) : this.page.keyboard.press("Backspace"));
  }

  async paste(input: Input, text: string): Promise<void> {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.select(input);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** Replaces the one character at an index. */
  async edit(input: Input, index: number, text: string): Promise<void> {
    await this.select(input, index);
    await this.page.keyboard.type(text);
  }

  /** Leaves a field, and checks that it shows and would save this text, and that no other field has changed. */
  async leave(input: Input, text: string, { hinted } = { hinted: false }): Promise<void> {
    await this.page.keyboard.press("Tab");
    setValue(this.meant, input.scope, text);
    // One look at the page for all three: there are over a thousand of these.
    const seen = await this.page.evaluate(
      ({ id, hint }) => ({
        saved: window.saved,
        text: (document.getElementById(id) as HTMLInputElement).value,
        hinted: hint !== undefined && document.body.textContent.includes(hint),
      }),
      { id: input.id, hint: input.hint },
    );
    assert.deepEqual(seen, { saved: this.meant, text, hinted });
  }

  /** Presses Tab from above the dialog to below it. Returns the ids of the elements on the way. */
  async tabThrough(): Promise<string[]> {
    await this.page.focus("#first");
    const visited: string[] = [];
    while (visited.at(-1) !== "last") {
      await this.page.keyboard.press("Tab");
      visited.push(await this.page.evaluate(() => document.activeElement?.id ?? ""));
    }
    return visited;
  }

  /** Clicks the switches that bring a field into view. */
  async show(field: Field): Promise<void> {
    for (const { effect, condition } of field.rules) {
      await this.meet(condition, effect === "SHOW" || effect === "ENABLE");
    }
    await this.page.getByText(field.title, { exact: true }).first().waitFor();
  }

  private holds(condition: Condition): boolean {
    if ("scope" in condition) {
      return allows(condition.schema, valueAt(this.meant, condition.scope));
    }
    const parts = condition.conditions.map((part) => this.holds(part));
    return condition.type === "AND" ? parts.every(Boolean) : parts.some(Boolean);
  }

  private async meet(condition: Condition, wanted: boolean): Promise<void> {
    if ("conditions" in condition) {
      for (const part of condition.conditions) {
        if (this.holds(condition) !== wanted) {
          await this.meet(part, wanted);
        }
      }
    } else if (this.holds(condition) !== wanted) {
      const field = this.fields.find(({ scope }) => scope === condition.scope);
      const choices = field?.schema.oneOf ?? [{ const: true }, { const: false }];
      const choice = choices.find((option) => allows(condition.schema, option.const) === wanted);
      if (!field || !choice) {
        throw new Error(`No switch decides ${JSON.stringify(condition)}`);
      }
      await this.show(field);
      await this.choose(field, choice);
    }
  }

  private async choose(field: Field, choice: Schema): Promise<void> {
    const name = choice.title ?? field.title;
    if (field.format === "checkbox") {
      await this.page.getByText(name, { exact: true }).click();
    } else if (field.format === "valueSwitch" || field.format === "radio") {
      const id = await this.page.locator("label").getByText(field.title, { exact: true }).getAttribute("for");
      await this.page.locator(`[id="${id}"]`).getByText(name, { exact: true }).click();
    } else {
      await this.page.getByRole("button", { name: field.title, exact: true }).click();
      await this.page.getByRole("option", { name, exact: true }).click();
    }
    setValue(this.meant, field.scope, choice.const);
    await this.expectUnchanged();
  }
}

function allows(schema: Schema, value: unknown): boolean {
  return (schema.oneOf ?? [schema]).some((option) => option.const === value);
}
