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
  [data-key="home"] { grid-area: home; }
  [data-key="menu"] { grid-area: menu; }
  [data-key="back"] { grid-area: back; align-self: end; }
  [data-key="exit"] { grid-area: exit; align-self: end; }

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
  [data-key="up"] { grid-area: up; }
  [data-key="down"] { grid-area: down; }
  [data-key="left"] { grid-area: left; }
  [data-key="right"] { grid-area: right; }
  .pad [data-key="ok"] {
    grid-area: ok;
    background-color: var(--card-background-color);
    font-weight: 500;
  }

  .sound {
    display: flex;
    gap: 12px;
  }
  .sound > .control {
    flex: 1;
  }
  .rocker {
    display: grid;
    flex: 4;
    grid-template-columns: 1fr 48px 1fr;
    align-items: center;
    border-radius: var(--radius);
    background: var(--fill);
    font-weight: 500;
    text-align: center;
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
  .keys {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
    margin-top: 12px;
  }
  .digits,
  .others {
    grid-auto-flow: row;
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .digits {
    font-weight: 500;
  }
  [data-key="0"] {
    grid-column: 2;
  }
  .others .control,
  .colors .control {
    padding: 4px;
    font-size: var(--small);
    line-height: 1.2;
    hyphens: auto;
    overflow-wrap: anywhere;
  }
  .colors .control {
    box-shadow: inset 0 -4px var(--key-color);
  }
  [data-key="red"] { --key-color: var(--red-color); }
  [data-key="green"] { --key-color: var(--green-color); }
  [data-key="yellow"] { --key-color: var(--yellow-color); }
  [data-key="blue"] { --key-color: var(--blue-color); }
`;
