## The note’s own wording of messages that it shares with the chat: `author-x` stands in for `x`.
## An underscore marks a subscript.

author-sym-n2N = n_2N
    .name = частота вращения выходного вала при номинальном передаточном числе
author-sym-PminK = P_min.K
    .name = мощность двигателя с учётом коэффициента условий работы (справочно)
author-axis-centre = a_w = { $value } мм
author-axis-starts = пусков в час { $value }
author-axis-speed = n = { $value } об/мин
author-check-series-note = Момент с учётом ограничений каталога
author-element-v-belt = клиноремённая передача
author-element-flat-belt = плоскоремённая передача
author-element-chain = цепная передача
author-element-open-spur = открытая цилиндрическая передача
author-element-open-bevel = открытая коническая передача
author-value-lubricant-synthetic-domestic = российское синтетическое масло
author-assumed-efficiencies = КПД звеньев – по рекомендуемым значениям
author-picture-load-title = { $size } и другие типоразмеры, u = { $ratio }
author-correction = В источнике ({ $source }) напечатано: { $column } { $printed }; в расчёте принято { $used } ({ $reason }).
author-view-no-end = Размеры конца { $end } диаметром { $diameter } мм в каталоге не приведены; исполнение уточняется при заказе.
author-view-unprinted = { $part }: размеры в использованных источниках не приведены, их следует запросить у изготовителя.
author-advice-lower-factor = Типоразмер определён коэффициентом условий работы: при более лёгком режиме может подойти меньший.
author-advice-shipped-filled = Редуктор поставляется заправленным под заказанное положение червяка; при капитальном ремонте корпус промывают и смазку меняют.
author-advice-shipped-dry = Редуктор поставляется без смазки: до первого пуска его заправляют до контрольного отверстия.
author-advice-gearmotor = Если позволяет компоновка, мотор-редуктор предпочтительнее редуктора с отдельным двигателем.
author-notice-load-from-machine = Характер нагрузки принят по типу приводимой машины.
author-notice-belt-moved = Ремённую передачу располагаем перед редуктором, муфту – после него.
author-notice-scheme-assumed = Схема задана не полностью, поэтому принимаем обычный порядок передач, а свободные валы соединяем муфтами.
author-notice-life-from-years = Срок службы в часах найден как произведение числа лет ({ $years }), рабочих дней в году ({ $days }) и часов работы в сутки ({ $hours }).
author-notice-starts-from-day = Число пусков в час найдено по числу пусков в сутки ({ $starts }) при { $hours } ч работы.
author-notice-hours-from-year = Продолжительность работы в сутки найдена при числе рабочих дней в году { $days }.
author-notice-power-from-torque = Мощность на входном валу найдена по моменту двигателя { $torque } Н·м при { $speed } об/мин.
author-notice-ratio-off = Частота вращения составит { $speed } об/мин при требуемой { $wanted } об/мин.{ $by ->
        [none] {""}
        [inverter] {" "}Точное значение достигается преобразователем частоты.
       *[belt] {" "}Для точного значения на входном валу нужно { $inputSpeed } об/мин, что достигается ремённой передачей или преобразователем частоты.
    }
author-notice-nearer-ratio = При u = { $ratio } частота вращения была бы ближе к требуемой: { $speed } об/мин.
author-notice-better-next-size = Всем проверкам отвечает и редуктор { $size }.
author-notice-engine-uncounted = Методика не учитывает неравномерность хода двигателя; запас следует согласовать с изготовителем.
author-notice-much-lighter = Намного легче редуктор { $size } ({ $mass } кг): с двигателем мощностью { $power } кВт он даёт { $speed } об/мин.
author-notice-peak-unchecked = Допускаемая перегрузка редуктора неизвестна, поэтому пиковый момент следует согласовать с изготовителем.
author-notice-peak-at-reducer = Заданный пиковый момент отнесён к выходному валу редуктора.
author-notice-motor-too-strong = Двигатель развивает до { $gives } Н·м при номинальном моменте редуктора { $rated } Н·м, поэтому нужна защита от перегрузки.
author-notice-motor-short-at-speed = При фактической частоте { $speed } об/мин требуется мощность { $needed } кВт, и двигателя мощностью { $power } кВт недостаточно.
author-notice-stronger-motor-overloads = Двигатель мощностью { $power } кВт перегружает редуктор при пуске, поэтому нужен плавный пуск.
author-notice-part-substituted = Вместо заданного элемента («{ $text }») рассчитан элемент обычного исполнения.
author-notice-under-loaded = Редуктор загружен на { $percent } %; { $smallest ->
        [made] меньшего типоразмера в серии нет
       *[passing] меньшие типоразмеры серии условиям не отвечают
    }.
author-notice-self-locking = Требование самоторможения указывается в заказе. Самоторможение действует только в покое и нарушается при толчках, поэтому механизму подъёма необходим тормоз.
author-notice-may-self-lock = Червячный редуктор при u больше { $limit } может оказаться самотормозящим.
author-notice-not-self-locking = Самоторможение этого редуктора не обеспечено, поэтому для удержания груза необходим тормоз.
author-notice-lower-bound = { $check }: таблица источника допускает значения от { $low } до { $high }; принято меньшее.
author-notice-smaller-may-pass = При большем из табличных значений условиям отвечал бы и { $size }; это следует уточнить у изготовителя.
author-notice-hollow-assembly = Вариант сборки { $assembly } предполагает полый вал, а конец { $end } – сплошной; исполнение уточняется при заказе.
author-notice-solid-assembly = Конец { $end } – полый, а вариант сборки { $assembly } предполагает сплошной вал; исполнение уточняется при заказе.
author-notice-code-unverified = Код исполнения следует сверить с каталогом изготовителя: в использованных источниках он не приведён.
author-notice-high-worm-ratio = При передаточном числе более { $limit } и непрерывной работе рекомендуются серии ЦЧ и ПЧ.
author-notice-long-life = При сроке службы более { $limit } ч целесообразно заказать запасную червячную пару.
author-notice-unused-input = Принятая методика не учитывает следующие данные: { $fields }.
author-notice-motor-weak = По принятой методике требуется двигатель мощностью не менее { $needed } кВт, тогда как заданный имеет { $power } кВт.
author-notice-motor-over-table = Двигателя требуемой мощности на { $speed } об/мин в использованных таблицах нет; его выбирают по каталогу изготовителя.
author-notice-needs-fan = Редуктор требует обдува вентилятором; с ним условие по нагреву выполняется.
author-notice-worm-heat = Принятая методика не ограничивает нагрев червячных редукторов, однако по методике выбора червячного редуктора он выше допускаемого.
author-notice-rated-as-modernised = В обозначении нет буквы М; характеристики приняты по модернизированному редуктору { $size }. { $alike ->
        [yes] При межосевом расстоянии до 160 мм они одинаковы.
       *[no] У немодернизированного редуктора они могут быть ниже.
    }
author-notice-cone-unspecified = Исполнение конического конца вала (К1 или К2) уточняется при заказе.
author-notice-unread-part = Часть обозначения «{ $text }» в расчёте не учтена.
author-notice-motor-overloaded = Перегрузка двигателя составляет { $percent } % при допускаемой 5 %.
author-notice-smaller-motor-overloaded = Допустим и двигатель { $name } мощностью { $power } кВт: его перегрузка составила бы { $percent } % при допускаемой 5 %.
author-notice-ratio-snapped = Заданного передаточного числа { $given } в серии нет, поэтому принято ближайшее: { $ratio }.
author-notice-output-too-fast = Для { $size } характеристики приведены до { $limit } об/мин выходного вала.
author-notice-most-torque = В этих условиях { $size } допускает момент до { $torque } Н·м.
author-notice-most-peak = { $size } допускает пиковый момент до { $torque } Н·м; при большем нужна предохранительная муфта.
author-notice-too-small = Условиям не отвечает и наибольший типоразмер серии, { $size }.

## Drives and their parts

author-notice-faster-than-asked = При номинальных передаточных числах приводной вал вращается с частотой { $speed } об/мин, на { $percent } % быстрее заданного; это учтено в мощности двигателя.
author-notice-open-ratio-unusual = Передаточное число { $openRatio } ({ $kind }) выходит за { $range ->
        [own] заданные
       *[usual] рекомендуемые
    } пределы от { $least } до { $most }.
author-notice-equivalent-power = { $smaller ->
        [yes] По нагреву было бы достаточно двигателя { $name } мощностью { $power } кВт, однако
       *[no] Меньшего двигателя эквивалентная мощность не допускает;
    } привод рассчитываем по наибольшей длительной нагрузке.
author-notice-motor-start-weak = Пуск не обеспечен: требуется кратность пускового момента { $needed }, а у двигателя она равна { $limit }.
author-notice-motor-start-unknown = Для пуска привода кратность пускового момента двигателя должна быть не менее { $needed }; это следует проверить по его паспорту.
author-notice-own-wheel = Нагрузка на вал ({ $kind }) пересчитана на заданный диаметр { $given } мм; сама передача рассчитана при диаметре { $sized } мм.
author-notice-large-wheel = Диаметр ведомого колеса открытой передачи составляет { $diameter } мм, что необходимо учесть при компоновке.
author-notice-most-pull = Нагрузка на { $shaft ->
        [input] входной
       *[output] выходной
    } вал ({ $kind }) не должна превышать { $force } Н.
author-notice-least-wheel = Чтобы нагрузка на { $shaft ->
        [input] входной
       *[output] выходной
    } вал не превысила { $force } Н, делительный диаметр зубчатого колеса на нём должен быть не менее { $diameter } мм.
author-notice-hollow-output = Выходной вал редуктора полый, поэтому следующее звено ({ $kind }) устанавливают на вставной вал.
author-notice-maker-figures = Источник характеристик редуктора — { $origin }.{ $namesakes ->
        [none] {""}
       *[other] {" "}Редукторы { $size } других изготовителей могут иметь меньший допускаемый момент, поэтому перед заказом его сверяют с паспортом.
    }
author-notice-heat-unrated = Поправка на температуру { $ambient } °C в источнике не приведена; допустимый нагрев согласуют с изготовителем.
author-notice-state-in-order = В обозначение не входит и согласуется при заказе: { $fields }.
author-notice-old-overloaded = Заменяемый редуктор перегружен. { $check }: { $comparison }.
author-notice-old-over-lowest = Таблица даёт для заменяемого редуктора от { $limit } до { $high } Н·м; по меньшему значению он перегружен: { $comparison }.
author-notice-old-loaded = Заменяемый редуктор загружен на { $percent } %.
author-notice-old-sound = Заменяемый редуктор загружен лишь на { $percent } %, поэтому следует проверить масло, соосность валов, натяжение передачи и действительную нагрузку.
author-notice-old-heat-unknown = Данных о нагреве заменяемого редуктора нет.
author-notice-new-heat = Нагрев нового редуктора: { $comparison }.
author-notice-new-heat-unknown = Данных о нагреве нового редуктора нет.
author-notice-new-weaker = Новый редуктор выбран по заданной нагрузке и допускает меньший момент, чем заменяемый.
author-notice-reserve-blind = Заменяемый редуктор не справляется с нагрузкой, а его характеристики неизвестны, поэтому коэффициент K принят не меньше { $factor }.
author-notice-less-torque = С прежним двигателем момент уменьшится; чтобы сохранить его, нужен двигатель мощностью до { $needed } кВт.
author-notice-motor-apart = К новому редуктору нужны отдельный двигатель и муфта.
author-notice-motor-on-flange = Двигатель крепится к фланцу нового редуктора без муфты; фланец и вал прежнего двигателя следует сверить.
author-notice-motor-by-maker = Новый редуктор выбран без двигателя; поставку в сборе согласуют с изготовителем.
author-notice-mounting-unknown = Присоединительные размеры редукторов могут не совпадать, поэтому перед заказом их следует сверить.
author-notice-key-overloaded = Одной шпонки для передачи момента недостаточно, поэтому { $end ->
        [cone] ступицу необходимо затянуть на конусе
       *[plain] ступицу необходимо посадить с натягом
    }.
author-notice-chain-ratio = Стандартная цепь не подобрана: одна цепная передача даёт передаточное число от 1 до { $limit }.
author-notice-chain-too-fast = Стандартная цепь не подобрана: роликовые цепи допускают не более { $limit } об/мин. Цепную передачу следует перенести за редуктор или заменить ремённой.
author-notice-chain-too-weak = Стандартная цепь не подобрана: даже двухрядная передаёт в этих условиях не более { $limit } Н·м. Требуются две параллельные цепи или зубчатая передача.
author-notice-belt-ratio = Стандартный ремень не подобран: клиноремённая передача даёт передаточное число от 1 до { $limit }.
author-notice-belt-too-fast = Стандартный ремень не подобран: на стандартных шкивах его скорость выше допускаемой. Требуется более тихоходный двигатель.
author-notice-belt-too-weak = Стандартный ремень не подобран: комплект из { $count } ремней передаёт не более { $limit } кВт при требуемых { $demand } кВт. Передачу следует заменить муфтой или цепью.
author-notice-coupling-too-weak = Момент с учётом режима работы больше, чем передаёт наибольшая муфта этого типа ({ $limit } Н·м). Муфту другого типа подбирают по каталогу изготовителя.
author-notice-coupling-bore = Диаметр вала { $given } мм больше наибольшего отверстия муфт этого типа ({ $limit } мм). Муфту другого типа подбирают по каталогу изготовителя.
author-notice-coupling-too-fast = Муфта, подходящая по моменту и валам, допускает не более { $limit } об/мин. Муфту другого типа подбирают по каталогу изготовителя.
author-part-assumed-otherShaft = второй вал, диаметр которого неизвестен, также имеет диаметр { $value } мм
author-part-assumed-bothShafts = оба вала, диаметры которых неизвестны, имеют диаметр { $value } мм
author-part-assumed-hubLength = длина ступицы не менее { $value } мм
author-axis-rows = число рядов { $value }
author-axis-shifts = число смен { $value }
author-axis-belts = число ремней { $value }
author-axis-keyWidth = паз шириной { $value } мм
author-value-rule-spare-shaft = с увеличением для снижения нагрузки на вал

## In one setting only: `author-hoist-x` stands in for `x` in the note of a hoist

author-drive-sym-Pmin = P_вх
    .name = входная мощность редуктора при требуемой частоте вращения
author-drive-sym-T2max = T_пик
    .name = момент на выходном валу при заданной кратковременной перегрузке
author-drive-sym-Pstart = P_пуск
    .name = мощность двигателя, необходимая для пуска
author-worm-sym-Pmin = P_вх.K
    .name = входная мощность редуктора с учётом смазки и приработки
author-least-sym-Preq = P_раб
    .name = мощность на валу двигателя при рабочей нагрузке
author-least-sym-Pleast = P_треб
    .name = требуемая мощность двигателя
author-drum-sym-v = v
    .name = скорость ленты
author-drum-input-velocity = Скорость ленты
author-sprocket-sym-v = v
    .name = скорость тяговой цепи
author-sprocket-input-velocity = Скорость тяговой цепи
author-hoist-sym-v = v
    .name = скорость каната на барабане
author-hoist-sym-F = F
    .name = натяжение каната
author-hoist-input-velocity = Скорость подъёма груза
author-hoist-input-force = Вес груза
