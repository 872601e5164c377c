import { type Attributes, create, createPart } from '../field/dom.js';
import { type Layout, type Piece, rangeOf, type SegmentType } from './model.js';

// VoiceOver on iOS cannot move to a spinbutton. An iPad says that it is a Mac.
export const IOS =
  /iPhone|iPad|iPod/.test(navigator.userAgent) ||
  (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

const MAX_KEPT = 50;

export interface Segment {
  piece: Piece;
  input: HTMLInputElement;
  /** What the input was last given, so that a paint touches the DOM only for what has changed. */
  attributes: Attributes;
}

/** What all fields with one layout start from. A copy of a node is quicker to make than the node. */
export interface Blueprint {
  layout: Layout;
  /** The entries and what stands between them, with a slot for each segment. */
  content: DocumentFragment;
  segments: Segment[];
}

const blueprints = new Map<string, Blueprint>();

export function blueprintOf(json: string): Blueprint {
  let blueprint = blueprints.get(json);
  if (!blueprint) {
    // A layout holds the application's texts, which may be different each time.
    if (blueprints.size >= MAX_KEPT) blueprints.clear();
    blueprints.set(json, (blueprint = draw(JSON.parse(json) as Layout)));
  }
  return blueprint;
}

function draw(layout: Layout): Blueprint {
  const segments: Segment[] = [];
  const slotFor = (piece: Piece, type: SegmentType) => {
    const name = `segment-${segments.length}`;
    const [min, max] = rangeOf(type, {}, layout);
    const attributes = {
      slot: name,
      role: !IOS && 'spinbutton',
      dir: 'ltr',
      spellcheck: 'false',
      autocomplete: 'off',
      inputmode: type === 'day_period' ? 'text' : 'numeric',
      'data-segment': type,
      'aria-label': piece.label,
      'aria-valuemin': !IOS && min,
      'aria-valuemax': !IOS && max,
    };
    segments.push({ piece, input: create('input', attributes), attributes });
    return createPart('slot', `segment ${type.replace('_', '-')}`, { name });
  };

  const content = new DocumentFragment();
  for (const { separator, label } of layout.items) {
    content.append(
      separator
        ? separatorOf(separator, 'between')
        : createPart(
            'span',
            'entry',
            { dir: layout.rtl ? 'rtl' : 'ltr', role: label && 'group', 'aria-label': label },
            ...layout.format.map((piece) =>
              piece.type ? slotFor(piece, piece.type) : separatorOf(piece, 'separator'),
            ),
          ),
    );
  }
  return { layout, content, segments };
}

const separatorOf = ({ text, slot }: Piece, part: string) =>
  slot ? create('slot', { name: slot }) : createPart('span', part, { 'aria-hidden': part === 'separator' }, text);
