import type { Assessment } from '../../assessment/assess';
import type { Category } from '../../assessment/result-types';
import { categoryOf } from '../../assessment/site/category';
import type { Point } from '../../physics/geometry';
import type { Mount } from '../../places/site/mount';

/* What a lesson asks of a site. At a desk each gives nothing. */

export const personOn = ({ site }: Assessment): Point | undefined => site?.person;

export const mountsOn = ({ site }: Assessment): Mount[] => site?.mounts ?? [];

export const signAt = (assessment: Assessment): Category | undefined =>
  assessment.site && categoryOf(assessment);
