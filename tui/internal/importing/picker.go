package importing

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/roster-tui/roster-tui/tui/internal/keys"
	"github.com/roster-tui/roster-tui/tui/internal/place"
	"github.com/roster-tui/roster-tui/tui/internal/ui"
	"github.com/roster-tui/roster-tui/tui/internal/widget"
)

// spreadsheets includes kinds that cannot be read, so that choosing one tells how to convert it.
func spreadsheets() []string {
	return []string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".xls", ".xlsb", ".ods", ".numbers"}
}

// picker lists a folder's spreadsheets, the newest first, and then its folders.
type picker struct {
	c      *ui.Context
	title  string
	folder string
	kinds  []string // the extensions that are listed
	files  *widget.Filter[string]
	choose func(path string, done func())
}

// pickFile stays open until choose calls done, so that a file that fails leads back to the list.
func pickFile(c *ui.Context, title, folder string, kinds []string, choose func(path string, done func())) {
	p := &picker{c: c, title: title, kinds: kinds, choose: choose}
	p.enter(folder)
	c.Push(p)
}

func (p *picker) enter(folder string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		if p.c.Warn("This folder cannot be opened: %v", err); p.files != nil {
			return
		}
	}
	var files []fs.FileInfo
	var items, folders []widget.Item[string]
	for _, entry := range entries {
		name := entry.Name()
		info, err := os.Stat(filepath.Join(folder, name)) // follows links
		switch {
		case err != nil, strings.HasPrefix(name, "."), strings.HasPrefix(name, "~$"):
		case info.IsDir():
			folders = append(folders, p.folderItem(name, filepath.Join(folder, name)))
		case slices.Contains(p.kinds, strings.ToLower(filepath.Ext(name))):
			files = append(files, info)
		}
	}
	slices.SortStableFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, file := range files {
		items = append(items, widget.Item[string]{Label: file.Name(), Detail: file.ModTime().Format("2 Jan 2006 15:04"), Value: filepath.Join(folder, file.Name())})
	}
	p.folder = folder
	p.files = widget.NewFilter("type to search, or type or paste a path", slices.Concat(items, p.shortcuts(), folders))
}

func (p *picker) folderItem(name, path string) widget.Item[string] {
	return widget.Item[string]{Label: name + string(filepath.Separator), Style: p.c.Theme.Accent, Value: path}
}

// shortcuts lead up, and to where a browser or an e-mail program leaves files.
func (p *picker) shortcuts() (items []widget.Item[string]) {
	add := func(name, path, detail string) {
		if info, err := os.Stat(path); err == nil && info.IsDir() && path != p.folder {
			item := p.folderItem(name, path)
			item.Detail = detail
			items = append(items, item)
		}
	}
	add("..", filepath.Dir(p.folder), "the folder above")
	if home, err := os.UserHomeDir(); err == nil && home != p.folder {
		for _, name := range []string{"Downloads", "Desktop", "Documents"} {
			add(name, filepath.Join(home, name), "in your home folder")
		}
	}
	return items
}

func (p *picker) Look() ui.Look {
	return ui.Look{
		Title: p.title, Place: ui.Centre, Size: ui.Size{Width: 72, Height: 18}, Typing: true,
		Keys: []*keys.Scope{keys.Dialog, keys.Moving}, Footer: []keys.Hint{keys.Confirm.As("open"), keys.Down.As("next"), keys.Back.As("cancel")},
	}
}

func (p *picker) View(size ui.Size) []string {
	size.Height--
	return append([]string{p.c.Theme.Muted.Render(place.Short(p.folder, size.Width))}, p.files.View(p.c.Theme, size)...)
}

func (p *picker) Update(e ui.Event) bool {
	typed := strings.Trim(p.files.Input.Value(), "' ") // terminals quote a file that is dropped on them
	if path, err := place.Resolve(p.folder, typed, ""); e.Action == keys.Confirm && err == nil {
		if _, err := os.Stat(path); err == nil || len(p.files.Items) == 0 {
			p.open(path)
			return true
		}
	}
	e.Y--
	used, chosen := p.files.Update(e)
	if path, ok := p.files.Current(); chosen && ok {
		p.open(path)
	}
	return used
}

func (p *picker) open(path string) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		p.enter(path)
	} else {
		p.choose(path, func() { p.c.Close(p) })
	}
}
