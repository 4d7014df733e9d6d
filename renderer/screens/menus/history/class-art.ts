import { DEFAULT_HERO_ART } from '../../../../engine/view/run/hero';
import { isPackImage } from '../../../art';
import { book } from '../../../state/book';

/** A pack's image has a new address whenever it changes, so the one stored with a past run may lead nowhere. */
export function classArtOf({ classId, classArt }: { classId: string; classArt: string }): string {
  const heroClass = book.value.any(classId);
  if (heroClass?.Kind === 'Class') return heroClass.Art ?? DEFAULT_HERO_ART;
  return isPackImage(classArt) ? DEFAULT_HERO_ART : classArt;
}
