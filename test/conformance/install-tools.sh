#!/usr/bin/env bash
# Installs the outside tools that the conformance tests call, where they are missing.
set -euo pipefail

missing=()
need() { command -v "$1" >/dev/null || missing+=("$2"); }

need qpdf qpdf
# Other programs are called `convert` too.
[[ $(convert -version 2>/dev/null) == "Version: ImageMagick"* ]] || missing+=(imagemagick)
need pdftoppm poppler-utils
# For signatures: key files, the roots that pdfsig trusts, and pyHanko, which pyhanko/install.sh fetches when needed.
need openssl openssl
need certutil libnss3-tools
python3 -c "import ensurepip" 2>/dev/null || missing+=(python3-venv)
need fc-scan fontconfig
need chromium chromium
need redis-server redis-server
# For veraPDF and Mustang, which validators/install.sh fetches when a test first needs them.
need javac default-jdk-headless
need mvn maven
# poppler draws the 14 standard fonts with these.
[ -d /usr/share/fonts/type1/urw-base35 ] || ! command -v dpkg >/dev/null || missing+=(fonts-urw-base35)
need_font() { [ -e "/usr/share/fonts/$1" ] || missing+=("$2"); }
need_font truetype/noto/NotoSansArabic-Regular.ttf fonts-noto-core
need_font opentype/noto/NotoSansCJK-Regular.ttc fonts-noto-cjk
need_font truetype/noto/NotoColorEmoji.ttf fonts-noto-color-emoji
need_font truetype/droid/DroidSansFallbackFull.ttf fonts-droid-fallback

[ "${#missing[@]}" -eq 0 ] && exit 0
if ! command -v apt-get >/dev/null; then
  echo "Install these with your package manager, then run this again: ${missing[*]}" >&2
  exit 1
fi
sudo=""
[ "$(id -u)" -eq 0 ] || sudo=sudo
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
