export type CheckState = 'CHECKED' | 'UNCHECKED' | 'MIXED';
