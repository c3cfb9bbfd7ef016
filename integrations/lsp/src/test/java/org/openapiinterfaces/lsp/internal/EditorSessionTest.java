package org.openapiinterfaces.lsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.BuiltInPasses;

class EditorSessionTest {
    private static final String HEAD = "openapi: 3.1.0\ninfo: {title: Desk, version: '1'}\n";
    private static final String API = HEAD + """
            $includeFiles: [parts.yml]
            components:
              schemas:
                Body: {description: "😀", $interface: "Ticket#Post"}
                Many: {$interface: Page, with: {T: Ticket}}
                Old: {$ref: "#/components/schemas/TicketPut"}
                Same: {$ref: "#/components/schemas/Body"}
                Far: {$ref: "plain.yml#/Money"}
              interfaces:
                Urgent: {$includes: [Ticket]}
            """;
    private static final String PARTS = """
            components:
              interfaces:
                Ticket:
                  variants: {Brief: {from: Get}}
                  members:
                    subject: {mutable: true, schema: {type: string}}
                Page:
                  typeParameters: [T]
                  members: {item: {schema: {$interface: T}}}
            """;

    @TempDir
    private Path folder;

    private Editor editor;

    @BeforeEach
    void open() throws IOException {
        Files.writeString(folder.resolve("api.yml"), API);
        Files.writeString(folder.resolve("parts.yml"), PARTS);
        Files.writeString(folder.resolve("plain.yml"), "Other: {}\nMoney: {type: string}\n");
        editor = new Editor(folder, BuiltInPasses.catalog(), Map.of());
    }

    @AfterEach
    void close() throws IOException {
        editor.close();
        assertThat(folder.resolve("api.yml")).hasContent(API);
    }

    @Test
    void anUnsavedMistakeShowsInItsOwnFileAndClears() {
        editor.type("parts.yml", PARTS.replace("mutable", "mutible").replace("\n", "\r\n"));
        assertThat(editor.findings("parts.yml")).containsExactly("parts.yml:6 mutible unknown-key");
        editor.type("parts.yml", PARTS.replace("subject: {", "subject: [{"));
        assertThat(editor.findings("parts.yml")).singleElement().asString().endsWith("syntax");
        editor.type("parts.yml", PARTS);
        assertThat(editor.findings("parts.yml")).isEmpty();
        assertThat(editor.findings("api.yml")).isEmpty();
    }

    @Test
    void rangesCountUtf16Units() {
        editor.type("api.yml", API.replace("Ticket#", "Tickt#"));
        assertThat(editor.findings("api.yml")).containsExactly("api.yml:6 \"Tickt#Post\" unknown-interface");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ticket#Post | Tickt#Post
            Ticket#Post | Ticket#Pots
            [Ticket] | [ticket]
            T: Ticket | T: Tikcet
            schemas/Body | schemas/Bodi
            $includes | $include
            Page, with | Pgae, with
            """)
    void aQuickFixChangesOnlyTheMisspeltWord(String right, String wrong) {
        editor.type("api.yml", API.replace(right, wrong));
        applyFirstQuickFix();
        assertThat(editor.text("api.yml")).isEqualTo(API);
    }

    private void applyFirstQuickFix() {
        List<Diagnostic> found = editor.diagnostics("api.yml");
        editor.apply(editor.documents()
                .codeAction(new CodeActionParams(
                        editor.id("api.yml"), found.get(0).getRange(), new CodeActionContext(found)))
                .join()
                .get(0)
                .getRight()
                .getEdit());
    }

    @Test
    void aQuickFixTurnsPatchIntoMergePatch() {
        editor.type("api.yml", API.replace("Ticket#Post", "Ticket#Patch"));
        applyFirstQuickFix();
        assertThat(editor.text("api.yml")).isEqualTo(API.replace("Ticket#Post", "Ticket#MergePatch"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Tic|ket#Post > parts.yml:3 Ticket
            T: |Ticket > parts.yml:3 Ticket
            [Ticket|] > parts.yml:3 Ticket
            Ticket|Put > parts.yml:3 Ticket
            schemas/|Body > api.yml:6 Body
            /Mon|ey > plain.yml:2 Money
            par|ts.yml > parts.yml:1
            """)
    void definitionsAreFoundAcrossFiles(String place, String expected) {
        editor.type("api.yml", API);
        assertThat(editor.documents()
                        .definition(new DefinitionParams(editor.id("api.yml"), editor.at("api.yml", place)))
                        .join()
                        .getLeft())
                .map(found -> editor.show(editor.nameOf(found.getUri()), found.getRange())
                        .strip())
                .containsExactly(expected);
    }

    private CompletableFuture<WorkspaceEdit> rename(String to) {
        return editor.documents().rename(new RenameParams(editor.id("api.yml"), editor.at("api.yml", "Tic|ket#"), to));
    }

    @Test
    void referencesAndRenameReachEveryDescriptionThatSharesTheInterface() throws IOException {
        String second = HEAD + "$includeFiles: [parts.yml]\ncomponents: {schemas: {A: {$interface: Ticket}}}\n";
        String stranger = HEAD + "components: {interfaces: {Ticket: {}}, schemas: {A: {$ref: 'plain.yml#/Money'}}}\n";
        Files.writeString(folder.resolve("second.yml"), second);
        Files.writeString(folder.resolve("stranger.yml"), stranger);
        editor.type("api.yml", API);
        assertThat(editor.documents()
                        .references(new ReferenceParams(
                                editor.id("parts.yml"), editor.at("parts.yml", "T|icket"), new ReferenceContext(false)))
                        .join())
                .map(found -> editor.show(editor.nameOf(found.getUri()), found.getRange()))
                .containsExactlyInAnyOrder(
                        "api.yml:6 Ticket",
                        "api.yml:7 Ticket",
                        "api.yml:8 Ticket",
                        "api.yml:12 Ticket",
                        "second.yml:4 Ticket");
        editor.apply(rename("Case").join());
        Map.of("api.yml", API, "parts.yml", PARTS, "second.yml", second).forEach((name, text) -> {
            assertThat(editor.text(name)).isEqualTo(text.replace("Ticket", "Case"));
            assertThat(editor.findings(name)).isEmpty();
        });
        assertThat(editor.text("stranger.yml")).isEqualTo(stranger);
    }

    @Test
    void aTextWithAByteOrderMarkCanBeRenamed() {
        editor.type("api.yml", "\uFEFF" + API);

        editor.apply(rename("Case").join());

        assertThat(editor.text("api.yml")).isEqualTo("\uFEFF" + API.replace("Ticket", "Case"));
    }

    @Test
    void aRenameThatWouldBreakSomethingIsRefused() {
        editor.type("api.yml", API);
        assertThatThrownBy(rename("Page")::join).hasMessageContaining("already");
        assertThatThrownBy(rename("a b")::join).hasMessageContaining("ASCII letters");
        assertThatThrownBy(rename("T")::join).hasMessageContaining("parameter");
        editor.type("api.yml", API.replace("Same:", "More: {$interface: TicketPage}\n    Same:"));
        assertThatThrownBy(rename("Case")::join)
                .hasMessageContaining("api.yml:9:24: no interface is named `TicketPage`");
        editor.type("api.yml", API.replace("[Ticket]", "[&name Ticket]"));
        assertThatThrownBy(rename("Case")::join).hasMessageContaining("an escape in line 12");
        editor.type("api.yml", API + "    Half: {$includes: Ticket\n");
        assertThatThrownBy(rename("Case")::join).hasMessageContaining("Correct the syntax of api.yml");
    }

    @Test
    void hoverShowsTheTableAndTheNamedVariant() {
        editor.type("api.yml", API);
        Function<String, String> hover = place -> editor.documents()
                .hover(new HoverParams(editor.id("api.yml"), editor.at("api.yml", place)))
                .join()
                .getContents()
                .getRight()
                .getValue();
        assertThat(hover.apply("[Tic|ket]"))
                .contains("Ticket (data interface, parts.yml:3:5)", "set or clear")
                .doesNotContain("yaml");
        assertThat(hover.apply("#Po|st")).contains("```yaml\nTicketPost:\n  type: object\n", "set or clear");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            'New: {$includes: |'                                  > Ticket  > members
            'New: {$includes: [Page, T|'                          > Ticket  > members
            'New: {members: {a: {schema: {$interface: "Ticket#|'  > Brief   > Ticket
            'New: {members: {a: {mu|'                             > mutable > members
            'New: {members: {a: {schema: {$|'                     > $interface > mutable
            'New: {emit: [|]}'                                    > Post    > members
            'New: {members: {a: {required: [Get, M|'              > MergePatch > members
            'New:~      mem|'                                     > members > mutable
            'New:~      variants:~        V:~          |'         > only    > members
            'Bad: {a: "~    New:~      $includes: P|'             > Page    > members
            'New:~      $includes: Page~      with: {T: |'        > Urgent  > members
            """)
    void completionWorksOnHalfTypedText(String typed, String offered, String absent) {
        String tail = "    " + typed.replace('~', '\n');
        editor.type("api.yml", API + tail.replace("|", "") + "\n");
        assertThat(editor.documents()
                        .completion(new CompletionParams(editor.id("api.yml"), editor.at("api.yml", tail)))
                        .join()
                        .getLeft())
                .map(CompletionItem::getLabel)
                .contains(offered)
                .doesNotContain(absent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
        |                > "Book"
        "Bo|oklet#Post"  > "Book#Post"
        """)
    void aCompletionLeavesSoundJson(String typed, String expected) {
        String text = """
      {
        "openapi": "3.1.0", "info": {},
        "components": {"interfaces": {"Book": {}},
          "schemas": {"A": {
            "$interface": %s
          }}
        }
      }""";
        editor.type("new.json", text.formatted(typed.replace("|", "")));
        List<CompletionItem> items = editor.documents()
                .completion(
                        new CompletionParams(editor.id("new.json"), editor.at("new.json", "$interface\": " + typed)))
                .join()
                .getLeft();
        editor.apply(new WorkspaceEdit(Map.of(
                editor.uri("new.json"), List.of(items.get(0).getTextEdit().getLeft()))));
        assertThat(editor.text("new.json")).isEqualTo(text.formatted(expected));
    }

    @Test
    void theOutlineListsInterfacesAndMembersOfABrokenFile() {
        editor.type("parts.yml", PARTS + "    Half: {\n");
        assertThat(editor.documents()
                        .documentSymbol(new DocumentSymbolParams(editor.id("parts.yml")))
                        .join())
                .map(Either::getRight)
                .map(symbol -> editor.show("parts.yml", symbol.getSelectionRange()) + " to "
                        + (symbol.getRange().getEnd().getLine() + 1)
                        + symbol.getChildren().stream()
                                .map(DocumentSymbol::getName)
                                .toList())
                .containsExactly("parts.yml:3 Ticket to 6[subject]", "parts.yml:7 Page to 9[item]");
    }

    @Test
    void aDeletedFileIsAnErrorAndOtherYamlIsLeftAlone() throws IOException {
        editor.type("api.yml", API);
        editor.type("compose.yml", "services: [");
        assertThat(editor.findings("api.yml")).isEmpty();
        assertThat(editor.findings("compose.yml")).isEmpty();
        Files.delete(folder.resolve("parts.yml"));
        editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
        assertThat(editor.findings("api.yml")).containsExactly("api.yml:3 parts.yml unreadable-file");
    }

    @Test
    void thePipelineFileIsUsedButItsPluginsOnlyOnRequest() throws IOException {
        Files.writeString(folder.resolve("pipeline.yml"), """
                plugins: [absent.jar]
                add: [{pass: theirs}, {pass: fold-enums, after: theirs}]
                configure: {split-variants: {names: {Put: "{name}Whole"}}, theirs: {a: 1}}
                """);
        editor.type("api.yml", API);
        assertThat(editor.findings("pipeline.yml")).isEmpty();
        assertThat(editor.findings("api.yml")).singleElement().asString().contains("TicketPut");
        try (Editor trusting = new Editor(folder, BuiltInPasses.catalog(), Map.of("loadPlugins", true))) {
            trusting.type("api.yml", API);
            assertThat(trusting.findings("pipeline.yml")).containsExactly("pipeline.yml:1 absent.jar plugin-missing");
        }
    }

    @Test
    void editsThatPileUpAreCheckedOnceAndNeitherACrashNorACancelEndsIt() throws IOException {
        List<String> titles = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        Pass<NoOptions> slow = new Pass<>() {
            @Override
            public String name() {
                return "slow";
            }

            @Override
            public String description() {
                return "Waits, and then fails.";
            }

            @Override
            public NoOptions defaults() {
                return new NoOptions();
            }

            @Override
            public void run(Document document, NoOptions options, PassContext context) {
                titles.add(document.root().at("/info/title").asText());
                entered.complete(null);
                gate.join();
                throw new StackOverflowError();
            }
        };
        Files.writeString(folder.resolve("pipeline.yml"), "add: [{pass: slow}]");
        Files.setLastModifiedTime(folder.resolve("pipeline.yml"), FileTime.fromMillis(0));
        try (Editor busy = new Editor(folder, BuiltInPasses.catalog().with(slow, "test"), Map.of())) {
            busy.type("new.yml", HEAD);
            entered.join();
            for (int i = 1; i <= 20; i++) {
                busy.type("new.yml", HEAD.replace("Desk", "Edit" + i));
            }
            busy.documents()
                    .hover(new HoverParams(busy.id("api.yml"), new Position(0, 0)))
                    .cancel(true);
            // The server rejects this at once, and so has read all that came before it.
            assertThatThrownBy(busy.remote.request("unknown", null)::join).hasMessageContaining("unknown");
            gate.complete(null);
            assertThat(busy.findings("new.yml")).containsExactly("new.yml:1 openapi pass-crashed");
            assertThat(titles).containsExactly("Desk", "Edit20");
        }
    }
}
