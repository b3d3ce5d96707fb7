// Users hold data like these, so they must open in every later release.
export const LINK_V1 =
  '#v1=eJxNjMENgzAQBFuBfZsU4FryIeaQIt_Z4MNBJ5L0Qx1pLPKP74xmDqRRCB7yTHSLLHB4jNrI7xSq3fvb9TPbPcFhrVTsamY2OATOWktL1HQjGXY4aOYXFXhMC3Obcg4RHvj8AfHsJuE';
export const SAVED_V1 =
  '{"version":1,"work":{"name":"mine.klm","base":"émeu |~ !fly\\n","query":"émeu |~ fly","closure":"system-w","solver":"dpll","block":""}}';

export const LINK_V2 =
  '#v2=eJxNjEsOgzAMRK9CvaYcIGdhk6ZGQthJGydFEZ_7cA4uhiM23c28p5kFvGUEAzx67CZiaOFlpZLzYMzNujePgUrvVXwzxvJvVCh2FCTHOpEiCfk5K5RAP4zK3h-iekrBTVo1DtYlAbPcP2BSzLhtF86SL4U';
export const SAVED_V2 =
  '{"version":2,"work":{"name":"mine.klm","base":"émeu |~ !fly\\n","query":"émeu |~ fly","closure":"system-w","solver":"dpll","block":"","facts":{"émeu":true}}}';

export const LINK_V3 =
  '#v3=eJwljksKwzAMRK_iztp01y5Mj5KN4ijGxJ_Un0BJ07MX4d28h9DMiUSRYbAy37cQoTFTFeHT3psix0b51NhxmdJwkeMstLD1C6u1ME-plc7q-1O3geRYvdRTzBDQeHcuHxhAw4Zce5GaQs3nRAEaNYeDCwyWPQjPIdtt3K9kW4U5L42DQmfJICcPHtAYi2AgK3Bdf6O6R2Q';
export const SAVED_V3 =
  '{"version":3,"work":{"name":"fee.klm","base":"input age: integer\\ninput member\\ndecide free\\ntrue |~ !free\\nage < 6 |~ free\\n","query":"","closure":"rational","solver":"dpll","block":"","facts":{},"values":{"age":"5","member":"true"}}}';
