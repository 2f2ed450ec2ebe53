/** Reports each whole percent of the way from 0 to 1, through stages whose sizes are known only as they start. */
export class Progress {
  private readonly report: ((share: number) => void) | undefined;
  private share = 0;
  private reportedPercent = 0;

  constructor(report?: (share: number) => void) {
    this.report = report;
    report?.(0);
  }

  /** Spreads `total` units of work from here up to `endShare`. The function returned counts them off. */
  stage(total: number, endShare: number): (units: number) => void {
    const sharePerUnit = (endShare - this.share) / Math.max(1, total);
    return (units) => {
      this.share = Math.min(endShare, this.share + units * sharePerUnit);
      const percent = Math.floor(this.share * 100);
      if (percent > this.reportedPercent) this.report?.((this.reportedPercent = percent) / 100);
    };
  }
}
