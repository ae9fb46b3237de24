/** The card at the top of the dashboard: our repairs, and every display with a problem. */

import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { DOMAIN, type Hass } from "../hass";
import { problemList, problemListStyles, problemRow, rowContent } from "../problem-list";
import { displayProblems, type Problem, wallProblems } from "../problems";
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
    problemListStyles,
    css`
      h2 {
        margin: 0;
        font-size: inherit;
        font-weight: 500;
      }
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
    const rows = [...this.repairs.map((repair) => this.repairRow(repair)), ...this.displayRows()];
    const fine = html`
      <div class="title fine">${rowContent("mdi:check", text(hass, "no_problems"), "")}</div>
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
      <a class="title" href="/config/repairs">
        ${rowContent("mdi:wrench", title, text(this.hass, "open_repairs"))}
      </a>
    `;
  }

  private displayRows(): TemplateResult[] {
    const { hass } = this;
    const ofWalls = players(hass, "wall").map((wall) => wallProblems(hass, wall));
    const found = new Map(
      players(hass, "display").map((player) => {
        const inWalls = ofWalls.flatMap((problems) => problems?.[player.entity_id] ?? []);
        const own = displayProblems(hass, player);
        return [player, [...new Set<Problem>([...own, ...inWalls])]];
      }),
    );
    const troubled = [...found.keys()].filter((player) => found.get(player)?.length);
    return sortedByName(hass, troubled).map((player) =>
      problemRow(hass, player, found.get(player) ?? []),
    );
  }
}
