/** The look of the remote card. */

import { css } from "lit";

export const remoteStyles = css`
  .repeats {
    /* Or a finger that drifts would scroll the page, and end the hold. */
    touch-action: none;
    -webkit-touch-callout: none;
  }

  .navigation {
    display: grid;
    grid-template:
      "home pad menu" 1fr
      "back pad exit" 1fr / 44px minmax(0, 192px) 44px;
    justify-content: space-evenly;
    margin-block: 4px;
    direction: ltr;
  }
  .navigation > .control {
    height: 44px;
    border-radius: 50%;
  }
  .navigation [data-key="home"] { grid-area: home; }
  .navigation [data-key="menu"] { grid-area: menu; }
  .navigation [data-key="back"] { grid-area: back; align-self: end; }
  .navigation [data-key="exit"] { grid-area: exit; align-self: end; }

  .pad {
    --mdc-icon-size: 30px;
    display: grid;
    grid-area: pad;
    grid-template:
      ".    up   .    " 1fr
      "left ok   right" 1fr
      ".    down .    " 1fr / 1fr 1fr 1fr;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--fill);
  }
  .pad .control {
    border-radius: 50%;
    background-color: transparent;
  }
  .navigation [data-key="up"] { grid-area: up; }
  .navigation [data-key="down"] { grid-area: down; }
  .navigation [data-key="left"] { grid-area: left; }
  .navigation [data-key="right"] { grid-area: right; }
  .pad [data-key="ok"] {
    grid-area: ok;
    background-color: var(--card-background-color);
    font-weight: 500;
  }

  .rockers {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .rocker {
    display: grid;
    flex: 3;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    border-radius: var(--radius);
    background: var(--fill);
    font-weight: 500;
    text-align: center;
  }
  .rocker > :not(.control) {
    min-width: 3ch;
  }
  .rocker .control {
    background-color: transparent;
  }

  summary {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    min-height: 40px;
    margin-block: -4px;
    color: var(--secondary-text-color);
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary ha-icon {
    rotate: 180deg;
  }
  h3 {
    margin-block: 12px 4px;
    color: var(--secondary-text-color);
    font-size: var(--small);
  }
  .keys {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 8px;
  }
  .keys.playback,
  .keys.colors {
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    grid-template-columns: none;
  }
  .digits {
    font-weight: 500;
  }
  .digits [data-key="0"] {
    grid-column: 2;
  }
  .keys:not(.digits) .control {
    padding: 4px;
    font-size: var(--small);
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .favorites .control {
    padding-inline: 12px;
  }
  .sources .control[aria-pressed="true"] {
    color: inherit;
    font-weight: 500;
  }
  [data-key] {
    box-shadow: inset 0 -4px var(--key-color, transparent);
  }
  [data-key="red"] { --key-color: var(--red-color); }
  [data-key="green"] { --key-color: var(--green-color); }
  [data-key="yellow"] { --key-color: var(--yellow-color); }
  [data-key="blue"] { --key-color: var(--blue-color); }
`;
