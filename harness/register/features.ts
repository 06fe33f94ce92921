import type { Edition } from '../../reference-impl/standard/editions.js';
import { FEATURES, isFeature, mayBeLacked, statusesOf } from '../../reference-impl/standard/features/index.js';
import type { Status } from '../../reference-impl/standard/features/row.js';

/** A feature as one edition has it. */
export interface Feature {
  readonly id: string;
  readonly title: string;
  readonly statuses: readonly Status[];
  readonly partOf?: string;
  /** Whether a profile may leave it unclaimed. */
  readonly mayBeLacked: boolean;
}

/** The reference's table, and the features of a user's register, which hold for every edition. */
export function featuresIn(
  edition: Edition,
  own: Iterable<{ readonly id: string; readonly title: string; readonly status: Status }>,
): Map<string, Feature> {
  const bundled = Object.keys(FEATURES)
    .filter(isFeature)
    .map((id): Feature => {
      const { title, partOf } = FEATURES[id];
      return { id, title, statuses: statusesOf(id, edition), partOf, mayBeLacked: mayBeLacked(id, edition) };
    });
  const added = [...own].map(({ id, title, status }) => ({
    id,
    title,
    statuses: [status],
    mayBeLacked: status !== 'required',
  }));
  return new Map([...bundled, ...added].map((feature) => [feature.id, feature]));
}
