// What a calendar exchanges with the server beside the value, as CalendarWire.java has it. Dates are ISO texts.

export type TextKey =
  | 'open'
  | 'name'
  | 'today'
  | 'close'
  | 'week'
  | 'previousMonth'
  | 'nextMonth'
  | 'previousYear'
  | 'nextYear'
  | 'earlierYears'
  | 'laterYears'
  | 'otherEnd'
  | 'requiredHint'
  | 'month'
  | 'year';

export interface Config {
  mode: 'DAY' | 'RANGE' | 'MONTH';
  button?: boolean;
  language: string;
  rtl?: boolean;
  firstDay: number;
  weekNumbers?: boolean;
  min?: string;
  max?: string;
  initial?: string;
  revision?: number;
  dayTexts?: boolean;
  spans?: boolean;
  presets?: string[];
  texts: Record<TextKey, string>;
  /** Of the day in that text, which is English where the application has none in the user's language. */
  otherEndLanguage?: string;
}

export interface DayInfo {
  unavailable?: boolean;
  part?: string;
  text?: string;
  reason?: string;
}

export interface Answer {
  revision: number;
  from: string;
  months: number;
  days: Record<string, DayInfo>;
  presets: string[];
}

export type Message = { opened: boolean } | { from: string; months: number; today: string };

/** The properties that Java sets on a field with a calendar. */
export interface CalendarHost extends HTMLElement {
  calendarConfig?: string;
  calendarAnswer?: string;
  calendarCommand?: string;
  calendarRestart?: number;
}
