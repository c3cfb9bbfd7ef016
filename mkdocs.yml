site_name: openapi-interfaces
site_dir: target/site
# The pages can then be read without a web server. The search needs one, such as `mkdocs serve`.
use_directory_urls: false
theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy]
plugins: [search]
extra_css: [site.css]
markdown_extensions: [pymdownx.highlight, pymdownx.superfences, {toc: {permalink: true}}]
nav:
  - Home: README.md
  - Getting started:
      - getting-started/install.md
      - getting-started/first-interface.md
      - getting-started/editors.md
  - Guides:
      - guides/generate-a-client.md
      - guides/render-the-documentation.md
      - guides/write-a-patch-handler.md
      - guides/fix-patch-operations.md
      - guides/hide-internal-parts.md
      - guides/publish-several-documents.md
      - guides/split-into-files.md
      - guides/convert-to-an-older-version.md
      - guides/use-in-ci.md
      - guides/run-it-for-many-teams.md
      - guides/use-maven-or-gradle.md
      - guides/write-a-plugin.md
      - guides/move-from-the-rust-tool.md
  - Concepts:
      - concepts/interfaces.md
      - concepts/references.md
      - concepts/merge-patches.md
      - concepts/unions.md
      - concepts/overrides-and-views.md
      - concepts/includes-and-templates.md
      - concepts/operations.md
      - concepts/passes.md
  - Reference:
      - Interface keys: language.md
      - The command: command.md
      - pipeline.yml: pipeline.md
      - Built-in passes: passes.md
      - Diagnostics: diagnostics.md
      - contract.md
      - runtime.md
      - contract-reference.md
      - derived-schemas.md
      - generators.md
      - library.md
      - performance.md
  - contributing.md
