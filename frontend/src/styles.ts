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
  :disabled {
    color: var(--disabled-text-color);
    cursor: not-allowed;
    opacity: 1;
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
  .control[aria-pressed="true"] {
    background-color: var(--active-fill);
    color: var(--active);
  }
  @media (hover: hover) {
    .control:enabled:hover {
      background-color: color-mix(in srgb, currentColor 14%, transparent);
    }
  }
  .control:enabled:active {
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

  @media (prefers-reduced-motion: no-preference) {
    .busy > ha-icon:first-of-type {
      animation: pulse 0.7s infinite alternate;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
  @media (forced-colors: active) {
    .control {
      border: 1px solid;
    }
  }
`;
