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
	for _, patch := range []any{retitled, cleared, switched} {
		text, err := json.Marshal(patch)
		if err != nil {
			panic(err)
		}
		fmt.Println(string(text))
	}
}
