"""The drawing styles. Each is `lay_out(scene) -> Drawing`, or raises `NotDrawable`."""
