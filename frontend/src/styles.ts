/** The look that the cards share, after Home Assistant's tile card. All colours are the theme's. */

import { css } from "lit";

export const cardStyles = css`
  :host {
    --active: var(--state-media_player-active-color, var(--primary-color));
    --active-fill: color-mix(in srgb, var(--active) 20%, transparent);
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --radius: var(--ha-border-radius-lg, 12px);
    --small: var(--ha-font-size-s, 12px);
    --mdc-icon-size: 22px;
    display: block;
  }
  * {
    box-sizing: border-box;
  }
  ha-card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: 12px;
  }
  ha-icon {
    display: flex;
    flex: none;
    pointer-events: none;
  }
  button,
  select,
  summary {
    padding: 0;
    border: none;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: -2px;
  }
  :disabled,
  [aria-disabled="true"] {
    color: var(--disabled-text-color);
    cursor: not-allowed;
    opacity: 1;
  }

  h2,
  h3,
  p {
    margin: 0;
    font-size: inherit;
  }
  h2,
  h3 {
    font-weight: 500;
  }

  header,
  .title,
  .message {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .title {
    flex: 1;
    min-width: 0;
    color: inherit;
    text-align: start;
    text-decoration: none;
  }
  .badge {
    padding: 7px;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 20%, transparent);
    color: var(--state-inactive-color);
  }
  .badge.active {
    color: var(--active);
  }
  .lines {
    display: grid;
    line-height: 1.4;
  }
  .primary,
  .secondary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .primary {
    font-weight: 500;
  }
  .secondary {
    font-size: var(--small);
  }
  .message {
    overflow-wrap: anywhere;
  }
  .message ha-icon {
    color: var(--warning-color);
  }

  .control {
    min-width: 44px;
    min-height: 44px;
    background-color: var(--fill);
    transition: background-color 120ms;
    touch-action: manipulation;
  }
  button.control {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
  }
  .labelled {
    padding: 4px 12px;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  /* A row of controls that share its width, and wrap where their labels are long. */
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .controls > * {
    flex: auto;
    min-width: 0;
  }
  .controls select {
    field-sizing: content;
  }
  .control[aria-pressed="true"] {
    background-color: var(--active-fill);
    color: var(--active);
  }
  @media (hover: hover) {
    .control:enabled:not([aria-disabled]):hover {
      background-color: color-mix(in srgb, currentColor 14%, transparent);
    }
  }
  .control:enabled:not([aria-disabled]):active {
    background-color: color-mix(in srgb, var(--active) 35%, transparent);
  }
  .power {
    border-radius: 50%;
  }

  .menu {
    position: relative;
    display: grid;
    align-items: center;
  }
  .menu select {
    width: 100%;
    padding-inline: 44px 36px;
    appearance: none;
    text-overflow: ellipsis;
  }
  .menu option {
    background: var(--card-background-color);
    color: var(--primary-text-color);
  }
  .menu ha-icon {
    position: absolute;
    inset-inline-start: 12px;
  }
  .menu ha-icon:last-child {
    inset-inline: auto 10px;
  }
  .menu :disabled ~ ha-icon {
    color: var(--disabled-text-color);
  }

  /* Its label sets its least width, so that a long label makes the row wrap. */
  .slider {
    --level: color-mix(in srgb, var(--tint, var(--active)) 22%, transparent);
    --range: color-mix(in srgb, var(--tint, var(--active)) 9%, transparent);
    position: relative;
    flex-grow: 3;
  }
  .slider input {
    position: absolute;
    width: 100%;
    height: 44px;
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background:
      linear-gradient(to right, var(--level) var(--lowest), var(--range) 0 var(--highest), transparent 0),
      var(--fill);
    cursor: pointer;
    direction: ltr;
    touch-action: pan-y;
  }
  .slider input::-webkit-slider-thumb {
    width: 4px;
    height: 44px;
    appearance: none;
    opacity: 0;
  }
  .slider input::-moz-range-thumb {
    width: 4px;
    opacity: 0;
  }
  .slider > span {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    height: 44px;
    padding-inline: 12px;
    pointer-events: none;
  }
  .slider .secondary {
    flex: 1;
    font-size: inherit;
  }
  .slider .level {
    min-width: 3ch;
    white-space: nowrap;
    text-align: end;
  }
  .slider :disabled + span {
    color: var(--disabled-text-color);
  }

  @media (prefers-reduced-motion: no-preference) {
    .busy > :is(ha-icon:first-of-type, span:only-child) {
      animation: pulse 0.7s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
  @media (forced-colors: active) {
    [aria-pressed="true"] {
      outline: 3px solid Highlight;
    }
    .control {
      border: 1px solid;
    }
  }
`;
