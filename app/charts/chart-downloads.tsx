import { Download } from 'lucide-react';
import { safeFileNames } from '../../src/formats/text/file-name.ts';
import { IconButton } from '../controls/button.tsx';
import { save } from '../controls/download.ts';
import { Menu, MenuItem } from '../controls/menu.tsx';

interface Props {
  title: string;
  svg(): string;
  csv(): string;
}

/** Three pixels for each of the SVG's, which prints sharply across a page. */
const PNG_SCALE = 3;
const LONGEST_CANVAS = 16_000;

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_CANVAS / image.height);
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export function ChartDownloads({ title, svg, csv }: Props) {
  // Cut short here, so that a long title cannot push the extension off the name.
  const [stem] = safeFileNames([[...title].slice(0, 100).join('')]);
  const formats = [
    {
      name: 'SVG',
      hint: 'A drawing, sharp at any size',
      make: () => new Blob([svg()], { type: 'image/svg+xml' }),
    },
    { name: 'PNG', hint: 'A picture, for slides and e-mail', make: () => pngOf(svg()) },
    { name: 'CSV', hint: 'The numbers behind it', make: () => new Blob([csv()], { type: 'text/csv' }) },
  ];
  return (
    <Menu trigger={<IconButton size="small" icon={Download} label={`Download ${title}`} />}>
      {formats.map(({ name, hint, make }) => (
        <MenuItem key={name} hint={hint} onSelect={() => void save(`${stem}.${name.toLowerCase()}`, make)}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}
