/** The cards' buttons, drop-downs and sliders. They are native elements, styled in styles.ts. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Pending } from "./actions";

interface Button {
  label: string;
  icon?: string;
  /** Shows the icon alone. The label becomes the tooltip. */
  iconOnly?: boolean;
  id?: string;
  disabled?: boolean;
  busy?: boolean;
  pressed?: boolean;
  press: () => unknown;
}

/** Unlike `disabled`, `aria-disabled` lets a button keep the focus after it has done its work. */
export function renderButton(button: Button): TemplateResult {
  const { label, icon, iconOnly, disabled, busy } = button;
  return html`
    <button
      type="button"
      id=${button.id ?? nothing}
      class="control ${iconOnly ? "" : "labelled"} ${busy ? "busy" : ""}"
      aria-label=${iconOnly ? label : nothing}
      title=${iconOnly ? label : nothing}
      aria-disabled=${disabled || nothing}
      aria-pressed=${button.pressed ?? nothing}
      @click=${disabled || busy ? nothing : button.press}
    >
      ${icon ? html`<ha-icon icon=${icon}></ha-icon>` : nothing}
      ${iconOnly ? nothing : html`<span>${label}</span>`}
    </button>
  `;
}

interface Menu {
  label: string;
  /** Shown where the value is none of the options. By default, the label. */
  placeholder?: string;
  icon: string;
  value: string | undefined;
  options: string[];
  format?: (option: string) => string;
  disabled: boolean;
  choose: (option: string) => Promise<unknown>;
}

export function renderMenu(pending: Pending, menu: Menu): TemplateResult {
  const { label, placeholder = label, options, format = String } = menu;
  const value = pending.get(label) ?? menu.value;
  const known = options.some((option) => option === value);
  const choose = (event: Event) => {
    const option = (event.target as HTMLSelectElement).value;
    pending.during(label, menu.choose(option), option);
  };
  return html`
    <div class="menu ${pending.has(label) ? "busy" : ""}">
      <select
        class="control"
        aria-label=${label}
        title=${label}
        ?disabled=${menu.disabled}
        @change=${choose}
      >
        <option value="" disabled hidden .selected=${live(!known)}>${placeholder}</option>
        ${options.map(
          (option) => html`
            <option value=${option} .selected=${live(option === value)}>${format(option)}</option>
          `,
        )}
      </select>
      <ha-icon icon=${menu.icon}></ha-icon>
      <ha-icon icon="mdi:menu-down"></ha-icon>
    </div>
  `;
}

interface Slider {
  label: string;
  icon?: string;
  color?: string;
  min: number;
  max: number;
  /** The lowest and the highest present value. They differ where a wall's panels do. */
  lowest: number | undefined;
  highest: number | undefined;
  disabled?: boolean;
  set: (value: number) => Promise<unknown>;
}

export function renderSlider(pending: Pending, slider: Slider): TemplateResult {
  const { label, icon, min, max } = slider;
  const chosen = pending.get(label);
  const [lowest = min, highest = lowest] = chosen
    ? [Number(chosen)]
    : [slider.lowest, slider.highest];
  const level = chosen ?? (lowest === highest ? slider.lowest : `${lowest}–${highest}`);
  const middle = (low = min, high = low) => String(Math.round((low + high) / 2));
  const percent = (value: number) => `${(100 * (value - min)) / (max - min)}%`;

  const typed = (event: Event) => (event.target as HTMLInputElement).value;
  // A drag that ends where it began fires no `change`, so nothing may be left pending there.
  const drag = (to: string) =>
    pending.set(label, to === middle(slider.lowest, slider.highest) ? undefined : to);
  const drop = (to: string) => pending.during(label, slider.set(Number(to)), to);
  const style = {
    "--lowest": percent(lowest),
    "--highest": percent(highest),
    "--tint": slider.color,
  };
  return html`
    <div class="slider" style=${styleMap(style)}>
      <input
        type="range"
        aria-label=${label}
        aria-valuetext=${level ?? "–"}
        min=${min}
        max=${max}
        .value=${live(middle(lowest, highest))}
        ?disabled=${slider.disabled}
        @input=${(event: Event) => drag(typed(event))}
        @change=${(event: Event) => drop(typed(event))}
      />
      <span aria-hidden="true">
        ${icon ? html`<ha-icon icon=${icon}></ha-icon>` : nothing}
        <span class="secondary">${label}</span>
        <span class="level">${level}</span>
      </span>
    </div>
  `;
}
