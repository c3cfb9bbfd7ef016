// Prints what the Go client of the library example sends, for comparison with sent.txt.
package main

import (
	"encoding/json"
	"fmt"

	api "library"
)

func main() {
	retitled, cleared, switched := api.BookMergePatch{}, api.BookMergePatch{}, api.DebitMergePatch{Kind: "debit"}
	retitled.SetTitle("Moss")
	cleared.SetSubtitleNil()
	switched.SetIban("DE02")
	switched.SetNumberNil()
	note := api.NotePut{Text: "Torn"}
	note.SetId("n1")
	for _, patch := range []any{retitled, cleared, switched, note} {
		text, err := json.Marshal(patch)
		if err != nil {
			panic(err)
		}
		fmt.Println(string(text))
	}
}
