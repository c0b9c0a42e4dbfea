package problem

// Confine makes the person a copy of another, whose shifts cannot come too close to one another. Where the daily rest could bind between
// two days, cut chooses when the first day's shift must end, from a range that leaves a week possible. Nothing watches the weekly rest.
//
// Such a person's week is far quicker to price, and then needs a check.
func (who *Person) Confine(other *Person, week Week, cut func(Lengths) int) {
	days := append(who.Days[:0], other.Days...)
	*who = *other
	who.Days, who.weeklyAfter = days, nil
	for day := range len(days) - 1 {
		d, next := &days[day], &days[day+1]
		if !d.IsOpen() || !next.IsOpen() || who.RestedAfter(d.To) <= next.From {
			continue
		}
		ends := Lengths{Min: max(d.From, who.LatestEndBefore(next.From)), Max: d.To}
		if !week[day].IsOff() {
			ends.Min = max(ends.Min, week[day].End())
		}
		if !week[day+1].IsOff() {
			ends.Max = min(ends.Max, who.LatestEndBefore(week[day+1].Start()))
		}
		end := cut(Lengths{Min: min(ends.Min, ends.Max), Max: ends.Max})
		d.narrow(d.From, end)
		if d.IsOpen() {
			next.narrow(max(next.From, who.RestedAfter(end)), next.To)
		}
	}
}

func (d *Day) narrow(from, to int) {
	if to-from < d.Work.Min || from > d.lastStart {
		*d = Day{}
		return
	}
	skipped := from - d.From
	d.From, d.To, d.starts = from, to, d.starts[skipped:]
	if d.dislike != nil {
		d.dislike = d.dislike[skipped:]
	}
	if d.edges != nil {
		d.edges = d.edges[skipped:]
	}
}
