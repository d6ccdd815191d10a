# The invariants of the chips with one bit a pixel.
format: 1
extends: [controller.yaml]

invariants:
  picture-shows-ram:
    let:
      darkness: if entire then 1 else ram[in_page, seg][bit] ^ reverse

stimulus:
  corners:
    icon-page: ["send set-page p={ICON_PAGE}", data ff]
