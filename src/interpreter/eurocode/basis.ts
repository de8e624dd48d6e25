import { Assumptions } from '../checking/assumptions.js';
import type { Beam, FactorName } from '../model/beam.js';
import { DEFAULTS } from '../model/defaults.js';
import type { VariableAction } from '../model/loads.js';
import { formatNumber } from '../result/quantity.js';
import { groupBy, perValue } from '../util.js';
import type { ActionFactor, Annex, MaterialFactor } from './annexes/annex.js';
import { forBridges } from './annexes/bridges.js';
import { ANNEXES } from './annexes/index.js';

const LOWLAND_SNOW = 'The psi factors of snow hold up to 1000 m above the sea, outside Finland, Iceland, Norway and Sweden';

/** The annex and typed factors of one beam. Each default is listed as an assumption when it is first used. */
export class Basis extends Assumptions {
  readonly annex: Annex;
  readonly combination: Annex['combination'];
  /** What the annex gives for this consequence class. */
  private readonly factors: Annex['factors'] & Annex['actions']['CC2'];
  private readonly used = new Map<string, number>();
  private readonly rules = new Set<string>();
  private readonly included: Basis[] = [];
  private readonly factorNamed = perValue((name: MaterialFactor | ActionFactor | 'gamma_Vc'): number => {
    const value = this.factors[name];
    return this.beam.factors[name] ?? (value === undefined ? this.factor('gamma_V') : this.national(name, value));
  });

  constructor(private readonly beam: Pick<Beam, 'code' | 'factors' | 'girder'>) {
    super();
    const { annex = DEFAULTS.annex, combination, consequence } = beam.code ?? {};
    this.annex = beam.girder ? forBridges(ANNEXES[annex]) : ANNEXES[annex];
    this.combination = this.typedOr(combination, this.annex.combination, `Actions combine by EN 1990 ${this.annex.combination}`);
    if (this.combination === '6.10' && beam.factors.xi !== undefined) this.assume('"xi" has no effect, since it belongs to 6.10b');
    const actions = this.annex.actions[this.typedOr(consequence, DEFAULTS.consequence, `Consequence class ${DEFAULTS.consequence}`)];
    this.factors = { ...this.annex.factors, ...actions };
    if (consequence && consequence !== 'CC2' && actions === this.annex.actions.CC2) this.national('K_FI', 1);
  }

  factor(name: MaterialFactor | ActionFactor | 'gamma_Vc'): number {
    return this.factorNamed(name);
  }

  get K_FI(): number {
    return this.factors.K_FI === 1 ? 1 : this.national('K_FI', this.factors.K_FI);
  }

  /** EN 1990 Table A1.2(A). No consequence class lowers these: the Danish and Dutch annexes bar that. */
  get equilibrium(): Record<'K_FI' | 'gamma_Q', number> {
    const usual = this.annex.actions.CC2.gamma_Q;
    const gamma_Q = usual > this.factors.gamma_Q ? this.typedOrNational('gamma_Q', 'gamma_Q (EQU)', usual) : this.factor('gamma_Q');
    return { K_FI: Math.max(1, this.K_FI), gamma_Q };
  }

  /** `leaders` are the actions that lead the combination, on which ψ_0 may depend. */
  psi(action: VariableAction, index: 0 | 1 | 2, leaders: readonly VariableAction[] = []): number {
    for (const leader of index === 0 ? leaders : []) {
      const own = this.annex.psi_0_beside?.[leader]?.[action];
      if (own !== undefined) return this.typedOrNational('psi_0', `psi_0 (${action} beside ${leader})`, own);
    }
    if (action === 'snow' && !this.beam.girder && this.beam.factors[`psi_${index}`] === undefined) this.assume(LOWLAND_SNOW);
    return this.typedOrNational(`psi_${index}`, `psi_${index} (${action})`, this.annex.psi[action][index]);
  }

  /** A typed factor, or else a national value that is listed under a name of its own. */
  typedOrNational(factor: FactorName, name: string, value: number): number {
    return this.beam.factors[factor] ?? this.national(name, value);
  }

  /** Lists a nationally determined value among the assumptions, with how it is known. */
  national(name: string, value: number): number {
    this.used.set(name, value);
    return value;
  }

  /** As `national`, for a formula or a table, which the working shows. */
  nationalRule<T>(name: string, rule: T): T {
    this.rules.add(name);
    return rule;
  }

  /** The result also rests on another basis of the same annex, with whatever that has assumed by the time this one is listed. */
  include(other: Basis): void {
    this.included.push(other);
  }

  /** Every assumption so far, with the national values that were used first. */
  override list(): string[] {
    for (const other of this.included) {
      other.used.forEach((value, name) => this.used.set(name, value));
      other.rules.forEach((name) => this.rules.add(name));
      other.listed.forEach((text) => this.assume(text));
    }
    const { title, provenance } = this.annex;
    const values = [...this.used].map(([name, value]) => `${name} = ${formatNumber(value, 4)}`).join(', ');
    const doubts = groupBy([...this.used.keys(), ...this.rules], (name) => provenance?.[name] ?? 'taken as recommended')
      .filter(([source]) => provenance && source !== 'read')
      .map(([source, names]) => `Not read from the annex itself, but ${source}: ${names.join(', ')}`);
    const rest = provenance ? ['Every other national choice is taken as recommended'] : [];
    return [`Factors from ${title}${values ? `: ${values}` : ''}`, ...doubts, ...rest, ...super.list()];
  }
}
