/** The card at the top of the dashboard: our repairs, and what the Problem sensors report. */

import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { DOMAIN, type Hass, showMoreInfo } from "../hass";
import { listStyles, rowContent } from "../list";
import { alertRow, alertsOf, problemList, problemSensor } from "../problems";
import { players, sortedByName } from "../registry";
import { cardStyles } from "../styles";
import { loadTexts, text } from "../texts";

interface Repair {
  domain: string;
  ignored: boolean;
  translation_key: string;
  translation_placeholders: Record<string, string> | null;
}

export class AttentionCard extends LitElement {
  static override styles = [
    cardStyles,
    listStyles,
    css`
      .fine .badge {
        color: var(--success-color);
      }
    `,
  ];

  @property({ attribute: false }) hass!: Hass;
  @state() private repairs: Repair[] = [];
  private subscription?: Promise<() => Promise<void>>;

  setConfig(): void {}

  getGridOptions(): object {
    return { columns: "full", rows: "auto" };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A subscription that cannot be ended has gone with its connection.
    this.subscription?.then((unsubscribe) => unsubscribe()).catch(() => {});
    this.subscription = undefined;
  }

  protected override shouldUpdate(): boolean {
    return this.hass !== undefined;
  }

  protected override updated(): void {
    const { hass } = this;
    loadTexts(hass);
    if (this.isConnected && hass.user?.is_admin && !this.subscription) {
      const event = "repairs_issue_registry_updated";
      this.subscription = hass.connection.subscribeEvents(() => this.readRepairs(), event);
      this.readRepairs();
    }
  }

  protected override render(): TemplateResult {
    const { hass } = this;
    const rows = [...this.repairs.map((repair) => this.repairRow(repair)), ...this.alertRows()];
    const fine = html`
      <div class="title fine">${rowContent("mdi:check", text(hass, "no_problems"))}</div>
    `;
    const list = html`<h2>${text(hass, "needs_attention")}</h2>${problemList(hass, rows)}`;
    return html`<ha-card>${rows.length ? list : fine}</ha-card>`;
  }

  private async readRepairs(): Promise<void> {
    const { hass } = this;
    const [{ issues }] = await Promise.all([
      hass.callWS<{ issues: Repair[] }>({ type: "repairs/list_issues" }),
      hass.loadBackendTranslation("issues", DOMAIN),
    ]);
    this.repairs = issues.filter((issue) => issue.domain === DOMAIN && !issue.ignored);
  }

  private repairRow({ translation_key, translation_placeholders }: Repair): TemplateResult {
    const key = `component.${DOMAIN}.issues.${translation_key}.title`;
    const title = this.hass.localize(key, translation_placeholders ?? {});
    return html`
      <a class="title alert" href="/config/repairs">
        ${rowContent("mdi:wrench", title, text(this.hass, "open_repairs"))}
      </a>
    `;
  }

  private alertRows(): TemplateResult[] {
    const { hass } = this;
    const all = (["display", "wall"] as const).flatMap((role) =>
      sortedByName(hass, players(hass, role)),
    );
    return alertsOf(hass, all).map((alert) => {
      const { entity_id } = problemSensor(hass, alert.player) ?? alert.player;
      return alertRow(alert, () => showMoreInfo(this, entity_id));
    });
  }
}
