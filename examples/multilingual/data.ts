// Sample data. The garden does not exist, and a language model wrote the translations.

export interface Notice {
  readonly lang: string;
  /** The language's name in English. */
  readonly language: string;
  readonly welcome: string;
  readonly text: string;
}

export interface PriceList {
  readonly lang: string;
  /** For numbers and dates. */
  readonly locale: string;
  readonly direction: "ltr" | "rtl";
  readonly title: string;
  readonly columns: readonly [ticket: string, price: string];
  /** In the order of `prices`. */
  readonly tickets: readonly string[];
  readonly rulesTitle: string;
  readonly rules: readonly string[];
}

export interface Guide {
  readonly notices: readonly Notice[];
  readonly prices: readonly (readonly [emoji: string, euros: number])[];
  readonly priceLists: readonly PriceList[];
}

export const sampleGuide: Guide = {
  notices: [
    {
      lang: "en",
      language: "English",
      welcome: "Welcome",
      text: "The glasshouses are open every day from 9:00 to 18:00. Please stay on the paths and do not pick the flowers. Children under 12 enter free of charge when an adult accompanies them.",
    },
    {
      lang: "de",
      language: "German",
      welcome: "Willkommen",
      text: "Die Gewächshäuser sind täglich von 9 bis 18 Uhr geöffnet. Bitte bleiben Sie auf den Wegen und pflücken Sie keine Blumen. Kinder unter 12 Jahren haben in Begleitung Erwachsener freien Eintritt.",
    },
    {
      lang: "ar",
      language: "Arabic",
      welcome: "أهلاً وسهلاً",
      text: "تفتح البيوت الزجاجية أبوابها يومياً من الساعة 9:00 حتى 18:00. يُرجى البقاء في الممرات وعدم قطف الأزهار. الدخول مجاني للأطفال (دون 12 عاماً) برفقة شخص بالغ.",
    },
    {
      lang: "el",
      language: "Greek",
      welcome: "Καλώς ήρθατε",
      text: "Τα θερμοκήπια είναι ανοιχτά καθημερινά από τις 9:00 έως τις 18:00. Παρακαλούμε μένετε στα μονοπάτια και μην κόβετε λουλούδια. Τα παιδιά κάτω των 12 ετών εισέρχονται δωρεάν με συνοδεία ενηλίκου.",
    },
    {
      lang: "hi",
      language: "Hindi",
      welcome: "स्वागत है",
      text: "ग्रीनहाउस प्रतिदिन सुबह 9 बजे से शाम 6 बजे तक खुले रहते हैं। कृपया रास्तों पर ही चलें और फूल न तोड़ें। किसी वयस्क के साथ आने पर 12 वर्ष से कम आयु के बच्चों का प्रवेश निःशुल्क है।",
    },
    {
      lang: "he",
      language: "Hebrew",
      welcome: "ברוכים הבאים",
      text: "החממות פתוחות בכל יום משעה 9:00 עד 18:00. אנא הישארו בשבילים ואל תקטפו את הפרחים. הכניסה לילדים (עד גיל 12) בליווי מבוגר היא ללא תשלום.",
    },
    {
      lang: "zh-Hans",
      language: "Chinese",
      welcome: "欢迎光临",
      text: "温室每天上午9点至下午6点开放。请沿步道参观，不要采摘花朵。未满12岁的儿童在成人陪同下可以免费入园。",
    },
    {
      lang: "ja",
      language: "Japanese",
      welcome: "ようこそ",
      text: "温室は毎日9時から18時まで開いています。園路を歩き、花は摘まないでください。12歳未満のお子様は、大人の同伴があれば無料で入園できます。",
    },
    {
      lang: "ko",
      language: "Korean",
      welcome: "환영합니다",
      text: "온실은 매일 9시부터 18시까지 개방합니다. 정해진 길로만 다니시고 꽃을 꺾지 마세요. 12세 미만 어린이는 보호자와 함께 오면 무료로 입장할 수 있습니다.",
    },
    {
      lang: "th",
      language: "Thai",
      welcome: "ยินดีต้อนรับ",
      text: "เรือนกระจกเปิดให้เข้าชมทุกวันตั้งแต่เวลา 9:00 ถึง 18:00 น. กรุณาเดินตามทางเดินและไม่เด็ดดอกไม้ เด็กอายุต่ำกว่า 12 ปีที่มากับผู้ใหญ่เข้าชมได้โดยไม่เสียค่าใช้จ่าย",
    },
    {
      lang: "uk",
      language: "Ukrainian",
      welcome: "Ласкаво просимо",
      text: "Оранжереї відчинені щодня з 9:00 до 18:00. Будь ласка, ходіть лише доріжками та не зривайте квітів. Для дітей до 12 років у супроводі дорослих вхід безкоштовний.",
    },
    {
      lang: "vi",
      language: "Vietnamese",
      welcome: "Chào mừng",
      text: "Các nhà kính mở cửa hằng ngày từ 9:00 đến 18:00. Xin vui lòng đi đúng lối và không hái hoa. Trẻ em dưới 12 tuổi được vào cửa miễn phí khi có người lớn đi cùng.",
    },
  ],
  prices: [
    ["⛲", 12],
    ["✏️", 7.5],
    ["❤️", 28],
    ["⭐", 110],
  ],
  priceLists: [
    {
      lang: "en",
      locale: "en-IE",
      direction: "ltr",
      title: "Tickets",
      columns: ["Ticket", "Price"],
      tickets: ["Adult", "Student", "Family", "Annual pass"],
      rulesTitle: "Before you come",
      rules: ["Book your ticket online.", "Show its QR code at the gate."],
    },
    {
      lang: "ar",
      locale: "ar-EG",
      direction: "rtl",
      title: "التذاكر",
      columns: ["التذكرة", "السعر"],
      tickets: ["بالغ", "طالب", "عائلة", "اشتراك سنوي"],
      rulesTitle: "قبل الزيارة",
      rules: ["احجز تذكرتك عبر الإنترنت.", "أظهر رمز QR عند البوابة."],
    },
  ],
};
