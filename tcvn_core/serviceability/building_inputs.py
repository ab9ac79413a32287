"""The description of a building whose sway is checked."""

from tcvn_core.serviceability.requirement import deflection_input
from tcvn_core.sheet.inputs import ChoiceInput, FlagInput, NumberInput, When
from tcvn_core.sheet.text import Text

MULTI_STOREY = ("multi-storey", "top-storey", "equipment-frame")
LIKE_SINGLE_STOREY = ("single-storey", "top-storey")
UNRESTRAINED = ("sheeting", "none")
_FRAMED = (*MULTI_STOREY, "single-storey")

BUILDING = ChoiceInput(
    name="building",
    label=Text("Loại nhà", "Kind of building"),
    help=Text(
        "Khung kết hợp vách hoặc lõi cũng là nhà khung. Mỗi lần tính xét một tầng.",
        "A frame with shear walls or a core is still a frame. Each run checks one storey.",
    ),
    choices={
        "multi-storey": Text("Nhà khung nhiều tầng", "Multi-storey frame"),
        "top-storey": Text(
            "Nhà nhiều tầng: tầng trên cùng có mái kiểu nhà một tầng",
            "Multi-storey: a top storey roofed like a single-storey building",
        ),
        "single-storey": Text("Nhà khung một tầng", "Single-storey frame"),
        "equipment-frame": Text(
            "Khung nhiều tầng độc lập đỡ thiết bị", "Free-standing multi-storey equipment frame"
        ),
        "conveyor-support": Text("Trụ đỡ băng tải", "Conveyor support"),
        "frameless": Text("Nhà không khung", "Building without a frame"),
    },
)
_NEEDED_FOR_FRAMES = When(BUILDING.name, _FRAMED, required=True)
WIND_ZONE = ChoiceInput(
    name="wind_zone",
    label=Text("Vùng gió", "Wind zone"),
    help=Text(
        "Theo Bảng 7; để biết có phải kể độ nghiêng của móng do gió không.",
        "From Table 7; it decides whether wind tilt of the foundation counts.",
    ),
    choices={zone: Text.same(zone) for zone in ("I", "II", "III", "IV", "V")},
    when=When(BUILDING.name, (*_FRAMED, "conveyor-support"), required=True),
)
HEIGHT = NumberInput(
    name="height",
    symbol="h",
    unit="m",
    maximum=600,
    label=Text("Chiều cao nhà", "Building height"),
    help=Text(
        "Từ mặt móng tới trục xà mái.", "From the top of the foundation to the roof beam's axis."
    ),
    when=_NEEDED_FOR_FRAMES,
)
STOREY_HEIGHT = NumberInput(
    name="storey_height",
    symbol="h_s",
    unit="m",
    maximum=60,
    label=Text("Chiều cao tầng", "Storey height"),
    help=Text(
        "Giữa hai trục xà. Tầng dưới cùng đo từ mặt móng; dưới mái vì kèo đo tới đáy vì kèo.",
        "Between beam axes. The lowest storey starts at the foundation; under trusses, stop at "
        "their underside.",
    ),
    when=_NEEDED_FOR_FRAMES,
)
WALLS = ChoiceInput(
    name="walls",
    label=Text("Tường và tường ngăn", "Walls and partitions"),
    help=Text(
        "Nếu có nhiều loại, hãy kiểm tra từng loại.", "If there are several kinds, check each."
    ),
    choices={
        "masonry": Text(
            "Gạch không nung, bê tông thạch cao, bê tông cốt thép, panen",
            "Unfired brick, gypsum concrete, reinforced concrete or panels",
        ),
        "clay-brick": Text("Gạch đất sét nung", "Fired clay brick"),
        "ceramic": Text("Gạch ceramic", "Ceramic brick"),
        "stone-faced": Text("Tường ốp đá tự nhiên", "Faced with natural stone"),
        "glass": Text("Vách kính", "Glazing"),
        "sheeting": Text("Vách tôn", "Metal sheeting"),
        "none": Text("Không có tường", "No walls"),
    },
    when=_NEEDED_FOR_FRAMES,
)
JOINTS = ChoiceInput(
    name="joints",
    label=Text("Liên kết tường với khung", "Joints between walls and frame"),
    help=Text(
        "Tường xây chèn sát khung là liên kết cứng.", "Infill built tight to the frame is rigid."
    ),
    choices={
        "rigid": Text("Cứng: tường dịch chuyển cùng khung", "Rigid: the wall moves with the frame"),
        "flexible": Text("Mềm: khung dịch chuyển tự do", "Flexible: the frame moves freely"),
    },
    when=When(WALLS.name, tuple(c for c in WALLS.choices if c not in UNRESTRAINED), required=True),
)
HUNG_WALLS = FlagInput(
    name="hung_walls",
    label=Text("Tường treo, hoặc không có tấm mái cứng", "Hung walls, or no rigid roof diaphragm"),
    help=Text(
        "Được tăng giới hạn theo chú thích 3 của Bảng G.5.",
        "Raises the limit by note 3 of Table G.5.",
    ),
    when=When(BUILDING.name, LIKE_SINGLE_STOREY),
)
_WIND_AND_TILT = Text("Do gió và độ nghiêng của móng.", "Under wind and foundation tilt.")
TOP_DISPLACEMENT = deflection_input(
    "top_displacement",
    "f_h",
    Text("Chuyển vị ngang ở đỉnh", "Displacement at the top"),
    _WIND_AND_TILT,
    When(BUILDING.name, MULTI_STOREY),
)
STOREY_DRIFT = deflection_input(
    "storey_drift",
    "f_s",
    Text("Chuyển vị ngang tương đối của tầng", "Storey drift"),
    Text(
        "{load} Tính bằng mm, không phải tỉ số lệch tầng; lấy trong mặt phẳng tường (G.1.9).",
        "{load} In mm, not a drift ratio, and in the plane of the wall (G.1.9).",
    ).format(load=_WIND_AND_TILT),
    When(BUILDING.name, _FRAMED),
)
GIRDER_HEIGHT = NumberInput(
    name="crane_girder_height",
    symbol="h_c",
    unit="m",
    maximum=STOREY_HEIGHT.maximum,
    label=Text("Chiều cao tới đáy dầm đỡ cầu trục", "Height to the crane girder's underside"),
    help=Text(
        "Từ mặt móng. Để trống nếu nhà không có cầu trục.",
        "From the top of the foundation. Leave blank if there is no bridge crane.",
    ),
    when=When(BUILDING.name, ("single-storey",)),
)
THERMAL_DEFLECTION = deflection_input(
    "thermal_deflection",
    "f_t",
    Text(
        "Độ võng ngang của cột do nhiệt và lún", "Column deflection from temperature and settlement"
    ),
    Text("Không cộng với gió và độ nghiêng của móng.", "Not added to wind or foundation tilt."),
    When(BUILDING.name, _FRAMED),
)

INPUTS = (
    BUILDING,
    WIND_ZONE,
    HEIGHT,
    STOREY_HEIGHT,
    WALLS,
    JOINTS,
    HUNG_WALLS,
    TOP_DISPLACEMENT,
    STOREY_DRIFT,
    GIRDER_HEIGHT,
    THERMAL_DEFLECTION,
)
