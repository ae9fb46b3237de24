/** The details of one panel, which a tap opens under the grid. */

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { call, Pending } from "../actions";
import { renderButton } from "../controls";
import { formatDateTime, siteTime } from "../dates";
import { DOMAIN, fire, type Hass, isAvailable, isLit, nameOf, numberOf, type State } from "../hass";
import { listStyles } from "../list";
import { alertRow, alertsOf, problemList } from "../problems";
import { setIdOf, sibling } from "../registry";
import { cardStyles } from "../styles";
import { entityName, joined, text } from "../texts";
import { type Panel, sourceOf, stateText } from "./panels";

export class PanelDetails extends LitElement {
  static override styles = [
    cardStyles,
    listStyles,
    css`
      section {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
        scroll-margin-block: 72px 12px;
      }
      h2 {
        flex: 1;
        overflow-wrap: anywhere;
      }
      h2:focus-visible {
        outline: none;
      }
      dl {
        display: grid;
        grid-template-columns: auto 1fr;
        gap: 4px 16px;
        margin: -8px 0 0;
      }
      dt {
        color: var(--secondary-text-color);
      }
      dd {
        margin: 0;
        overflow-wrap: anywhere;
      }
      [role="status"]:empty {
        position: absolute;
      }
    `,
  ];

  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) panel!: Panel;
  /** Presses an Identify button. The card does that, so that it can mark the panel. */
  @property({ attribute: false }) identify!: (button: string) => unknown;
  @property({ attribute: false }) blinking = false;
  @state() private confirming = false;
  @state() private outcome?: "backed_up" | "restored";
  /** Counts the restores, after each of which the sliders are read again. */
  @state() private restores = 0;
  private pending = new Pending(this);

  private get entityId(): string {
    return this.panel.player.entity_id;
  }

  /** A display has this sensor once it has a backup. */
  private get backup(): State | undefined {
    return sibling(this.hass, this.entityId, "last_backup");
  }

  private get backupText(): string {
    const { hass, backup } = this;
    if (!backup) return text(hass, "no_backup");
    // Earlier versions stored no date with a backup.
    if (!Date.parse(backup.state)) return text(hass, "backup_without_date");
    return formatDateTime(hass, siteTime(hass, backup.state));
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
    this.renderRoot.querySelector("section")?.scrollIntoView({ block: "nearest" });
  }

  protected override render(): TemplateResult {
    const { hass } = this;
    const { player } = this.panel;
    const close = () => fire(this, "details-closed", {});
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key === "Escape") close();
    };
    const alerts = alertsOf(hass, [player]).map((alert) => alertRow(alert));
    const sliders = html`
      <lg-rs232-picture-settings .hass=${hass} .entityId=${this.entityId}></lg-rs232-picture-settings>
    `;
    return html`
      <section aria-labelledby="name" @keydown=${closeOnEscape}>
        <header role="none">
          <h2 id="name" tabindex="-1">${nameOf(player)}</h2>
          ${renderButton({ label: text(hass, "close"), icon: "mdi:close", iconOnly: true, press: close })}
        </header>
        ${this.renderFacts()} ${problemList(hass, alerts)}
        ${this.confirming ? this.renderConfirmation() : this.renderButtons()}
        <p role="status">${this.outcome && text(hass, this.outcome)}</p>
        ${hass.user?.is_admin && isLit(player) ? keyed(this.restores, sliders) : nothing}
      </section>
    `;
  }

  private renderFacts() {
    const { hass, panel } = this;
    const { player, temperature } = panel;
    const heat = temperature && numberOf(temperature) !== undefined;
    const facts = [
      [text(hass, "state"), joined(stateText(hass, player), sourceOf(panel))],
      [text(hass, "set_id"), setIdOf(hass, this.entityId)],
      [entityName(hass, "sensor", "temperature"), heat && hass.formatEntityState(temperature)],
      [text(hass, "backup"), this.backupText],
    ].filter(([, value]) => value);
    return html`<dl>${facts.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
  }

  private renderButtons() {
    const { hass, pending } = this;
    const button = sibling(hass, this.entityId, "identify");
    const disabled = pending.any || !isLit(this.panel.player);
    const identify =
      button &&
      renderButton({
        label: text(hass, "identify"),
        icon: "mdi:crosshairs-question",
        disabled: disabled || !isAvailable(button),
        busy: this.blinking,
        press: () => this.identify(button.entity_id),
      });
    const forAdministrators = [
      renderButton({
        label: text(hass, "back_up"),
        icon: "mdi:content-save-outline",
        disabled,
        busy: pending.has("back_up_settings"),
        press: () => this.run("back_up_settings", "backed_up"),
      }),
      renderButton({
        id: "restore",
        label: text(hass, "restore"),
        icon: "mdi:backup-restore",
        disabled: disabled || !this.backup,
        busy: pending.has("restore_settings"),
        press: () => this.ask(true),
      }),
    ];
    return html`
      <div class="controls">${identify} ${hass.user?.is_admin ? forAdministrators : nothing}</div>
    `;
  }

  private renderConfirmation() {
    const { hass } = this;
    const details = { panel: nameOf(this.panel.player) };
    const restore = async () => {
      this.ask(false);
      await this.run("restore_settings", "restored");
      this.restores += 1;
    };
    return html`
      <p role="alert">${text(hass, "confirm_restore", details)}</p>
      <div class="controls">
        ${renderButton({ id: "cancel", label: text(hass, "cancel"), press: () => this.ask(false) })}
        ${renderButton({ label: text(hass, "restore"), icon: "mdi:backup-restore", press: restore })}
      </div>
    `;
  }

  /** Shows or hides the confirmation, and takes the focus along. */
  private async ask(confirming: boolean): Promise<void> {
    this.confirming = confirming;
    this.outcome = undefined;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(confirming ? "#cancel" : "#restore")?.focus();
  }

  private async run(action: string, outcome: typeof this.outcome): Promise<void> {
    this.outcome = undefined;
    const running = call(this.hass, `${DOMAIN}.${action}`, { entity_id: this.entityId });
    if (await this.pending.during(action, running)) this.outcome = outcome;
  }
}
