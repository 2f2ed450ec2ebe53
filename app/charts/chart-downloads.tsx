import { Download } from 'lucide-react';
import { chartCsv } from '../../src/formats/charts/chart-csv.ts';
import { chartSvg } from '../../src/formats/charts/chart-svg.ts';
import type { Chart } from '../../src/formats/charts/chart.ts';
import { safeFileNames } from '../../src/formats/text/file-name.ts';
import { IconButton } from '../controls/button.tsx';
import { Menu, MenuItem } from '../controls/menu.tsx';
import { download } from '../download.ts';
import { messageOf } from '../format.ts';
import { showToast } from '../store/toasts.ts';

/** Three pixels for each of the SVG's, which prints sharply across a page. */
const PNG_SCALE = 3;
const LONGEST_CANVAS = 16_000;

const svgBlob = (chart: Chart) => new Blob([chartSvg(chart)], { type: 'image/svg+xml' });

async function pngBlob(chart: Chart): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(chartSvg(chart))}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_CANVAS / image.height);
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

const FORMATS = [
  { name: 'SVG', hint: 'A drawing, sharp at any size', make: svgBlob },
  { name: 'PNG', hint: 'A picture, for slides and e-mail', make: pngBlob },
  {
    name: 'CSV',
    hint: 'The numbers behind it',
    make: (chart: Chart) => new Blob([chartCsv(chart)], { type: 'text/csv' }),
  },
];

export function ChartDownloads({ chart }: { chart: Chart }) {
  async function save({ name, make }: (typeof FORMATS)[number]) {
    try {
      // Cut short here, so that a long title cannot push the extension off the name.
      const [stem] = safeFileNames([[...chart.title].slice(0, 100).join('')]);
      download(`${stem}.${name.toLowerCase()}`, await make(chart));
    } catch (error) {
      showToast({ tone: 'error', message: `The chart could not be saved as ${name}: ${messageOf(error)}` });
    }
  }
  return (
    <Menu trigger={<IconButton size="small" icon={Download} label={`Download ${chart.title}`} />}>
      {FORMATS.map((format) => (
        <MenuItem key={format.name} hint={format.hint} onSelect={() => void save(format)}>
          {format.name}
        </MenuItem>
      ))}
    </Menu>
  );
}
