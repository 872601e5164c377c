import type { Layout } from 'formwork/date/model';
import { layoutOf } from './typist';

export const LOCALES =
  `af am ar ar-EG ar-SA ar-MA az be bg bn bs ca cs cy da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US
  en-ZA es es-MX et eu fa fi fil fr fr-CA ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ky lo lt lv mk ml mn mr ms my
  nb ne nl pa pl pt-BR pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi zh-CN zh-HK zh-TW`.split(/\s+/);

export type Kind = 'date' | 'time' | 'datetime' | 'month' | 'range';

export const intl = (locale: string, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });

/** A field with the locale's short format, as the server makes it from the JDK's copy of CLDR. */
export function fieldOf(kind: Kind, locale: string, seconds = false): Layout {
  const date = { dateStyle: 'short' } as const;
  const time = { timeStyle: seconds ? 'medium' : 'short' } as const;
  const month = { year: 'numeric', month: '2-digit' } as const;
  const styles = { date: [date], range: [date], time: [time], datetime: [date, time], month: [month] }[kind];
  const format = styles.flatMap((style, index) => [
    ...(index ? [{ text: ' ' }] : []),
    ...intl(locale, { ...style, numberingSystem: 'latn' })
      .formatToParts(Date.UTC(2026, 2, 5, 4, 5, 6))
      .filter(({ type }) => type !== 'era')
      .map(({ type, value }) =>
        type === 'literal'
          ? { text: value.replace(/\p{Cf}/gu, '') }
          : { type: type.replace('dayP', 'day_p'), text: '', pad: value.length === 2 && type !== 'dayPeriod' },
      ),
  ]);
  const periodAt = (hour: number) =>
    intl(locale, { hour: 'numeric', hour12: true })
      .formatToParts(hour * 36e5)
      .find(({ type }) => type === 'dayPeriod').value;
  const periods = format.some(({ type }) => type === 'day_period') ? [9, 15].map(periodAt) : [];
  return { ...layoutOf('y', locale, kind === 'range' ? 2 : 1), format, periods };
}
