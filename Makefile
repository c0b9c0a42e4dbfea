GOLANGCI_LINT_VERSION := 2.15.0

ENGINE := assets/engine/bundle/highs.wasm
TOOLS := $(CURDIR)/bin/tools
export CGO_ENABLED := 0

# $(call tool,NAME,VERSION,PACKAGE) prints the path of that version of a tool, and installs it if there is none.
tool = $$(for path in "$(TOOLS)/$(1)" "$$(command -v $(1))" "$$(go env GOPATH)/bin/$(1)"; do \
	"$$path" --version 2>/dev/null | grep -qF $(2) && echo "$$path" && exit; done; \
	GOBIN="$(TOOLS)" go install $(3)@v$(2) >&2 && echo "$(TOOLS)/$(1)")

.PHONY: build run test lint engine
.DELETE_ON_ERROR:

build: $(ENGINE)
	go build -o bin/ ./cmd/roster-tui

run: build
	bin/roster-tui demo

test: $(ENGINE)
	go test ./...

lint:
	"$(call tool,golangci-lint,$(GOLANGCI_LINT_VERSION),github.com/golangci/golangci-lint/v2/cmd/golangci-lint)" run --allow-parallel-runners

engine: $(ENGINE)

$(ENGINE): assets/engine/engine.go
	go run ./assets/engine/internal/fetch $(@D)
